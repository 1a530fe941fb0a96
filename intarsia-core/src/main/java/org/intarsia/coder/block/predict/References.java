package org.intarsia.coder.block.predict;

import java.util.Arrays;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.BlockPiece;

/**
 * The line of decoded pixels that runs up a block's left side, through its corner and along its top. Where a pixel is
 * not decoded yet, or lies in another region, the nearest one before it on the line stands in.
 */
final class References {
    /** The index of the corner; the top follows it and the left side precedes it. */
    static final int CORNER = 2 * Block.MAX_SIDE + 4;

    final float[] line = new float[2 * CORNER + 1];

    /** Whether any pixel of the line is real. */
    boolean found;

    private int next;

    /** Reads the line from the piece's own plane or from an earlier one. */
    void gather(BlockPiece piece, float[] samples) {
        BlockCanvas canvas = piece.canvas;
        Block block = piece.block;
        int reach = block.width() + block.height();
        int down = 0;
        while (down < reach && canvas.cell(block.x() - 1, block.y() + down) != 0) {
            down += 4;
        }
        int along = 0;
        while (along < reach && canvas.cell(block.x() + along, block.y() - 1) != 0) {
            along += 4;
        }
        down = Math.min(down, canvas.height - block.y());
        along = Math.min(along, canvas.width - block.x());

        int corner = (block.y() - 1) * canvas.width + block.x() - 1;
        found = false;
        next = CORNER - reach - 3;
        take(
                piece,
                samples,
                corner + down * canvas.width,
                -canvas.width,
                CORNER - down,
                down > 0 && along > 0 ? down + 1 : down);
        take(piece, samples, corner + 1, 1, CORNER + 1, along);
        Arrays.fill(line, next, CORNER + reach + 4, found ? line[next - 1] : 0);
    }

    private void take(BlockPiece piece, float[] samples, int from, int step, int to, int count) {
        for (int n = 0, pixel = from; n < count; n++, pixel += step) {
            if (piece.sees(pixel)) {
                if (next < to + n) {
                    Arrays.fill(line, next, to + n, found ? line[next - 1] : samples[pixel]);
                }
                line[to + n] = samples[pixel];
                next = to + n + 1;
                found = true;
            }
        }
    }

    float top(int x) {
        return line[CORNER + 1 + x];
    }

    float left(int y) {
        return line[CORNER - 1 - y];
    }
}
