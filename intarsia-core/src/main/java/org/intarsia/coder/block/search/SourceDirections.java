package org.intarsia.coder.block.search;

import java.util.Arrays;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.Mode;

/** The direction of the source's edges in each 4x4 cell, from which a block's likeliest directions are read. */
final class SourceDirections {
    private final int columns;
    private final byte[] directions;
    private final float[] strengths;
    private final float[] votes = new float[Mode.DIRECTIONS];

    /** One bit for each direction that a cell named. */
    private long voted;

    SourceDirections(float[] source, int width, int height) {
        columns = (width + 3) / 4;
        directions = new byte[columns * ((height + 3) / 4)];
        strengths = new float[directions.length];
        for (int cell = 0; cell < directions.length; cell++) {
            int left = cell % columns * 4;
            int top = cell / columns * 4;
            float xx = 0;
            float xy = 0;
            float yy = 0;
            for (int y = Math.max(0, top - 1); y < Math.min(top + 3, height - 1); y++) {
                for (int x = Math.max(0, left - 1); x < Math.min(left + 3, width - 1); x++) {
                    int i = y * width + x;
                    float falling = source[i + width + 1] - source[i];
                    float rising = source[i + 1] - source[i + width];
                    xx += (falling + rising) * (falling + rising);
                    xy += (falling + rising) * (falling - rising);
                    yy += (falling - rising) * (falling - rising);
                }
            }
            directions[cell] = (byte) Mode.along(xx, xy, yy);
            strengths[cell] = (float) Math.sqrt(Math.sqrt((xx - yy) * (xx - yy) + 4 * xy * xy));
        }
    }

    /** Counts the votes of a block's cells. */
    void poll(Block block) {
        Arrays.fill(votes, 0);
        voted = 0;
        for (int y = 0; y < block.visibleHeight(); y += 4) {
            int first = ((block.y() + y) >> 2) * columns + (block.x() >> 2);
            for (int cell = first; cell < first + ((block.visibleWidth() + 3) >> 2); cell++) {
                int direction = directions[cell];
                voted |= 1L << direction;
                votes[direction] += strengths[cell];
                votes[(direction + 1) & 63] += strengths[cell] * 0.6f;
                votes[(direction - 1) & 63] += strengths[cell] * 0.6f;
            }
        }
    }

    /** The leading direction, which is then struck out with those beside it; {@link Mode#NONE} if there is none. */
    int takeLeader() {
        int leader = Mode.NONE;
        float most = 0;
        for (long rest = voted; rest != 0; rest &= rest - 1) {
            int direction = Long.numberOfTrailingZeros(rest);
            if (votes[direction] > most) {
                most = votes[direction];
                leader = direction;
            }
        }
        for (int near = -3; near <= 3; near++) {
            votes[(leader + near) & 63] = 0;
        }
        return leader;
    }
}
