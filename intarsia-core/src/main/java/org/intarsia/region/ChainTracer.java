package org.intarsia.region;

import java.util.Arrays;
import java.util.function.Consumer;
import org.intarsia.picture.Interruption;

/** Cuts the contours of a map of regions into chains. */
public final class ChainTracer {
    private final int width;
    private final int height;

    /** For each corner, a bit for each heading in which a crack leaves it and has not been walked. */
    private final byte[] unwalked;

    private final boolean[] ends;
    private final int[] ids;
    private final Consumer<Chain> receiver;
    private byte[] steps = new byte[256];

    private ChainTracer(int width, int height, int[] ids, Consumer<Chain> receiver) {
        this.receiver = receiver;
        this.width = width;
        this.height = height;
        this.ids = ids;
        this.unwalked = new byte[(width + 1) * (height + 1)];
        this.ends = new boolean[unwalked.length];
    }

    /** An island's chain starts at its first corner in raster order, or at its last if {@code backwards}. */
    public static void trace(int width, int height, int[] ids, boolean backwards, Consumer<Chain> receiver) {
        ChainTracer tracer = new ChainTracer(width, height, ids, receiver);
        int[] corners = tracer.findCracks();
        for (int corner : corners) {
            while (tracer.ends[corner] && tracer.unwalked[corner] != 0) {
                tracer.walk(corner);
            }
        }
        for (int i = 0; i < corners.length; i++) {
            int corner = corners[backwards ? corners.length - 1 - i : i];
            if (tracer.unwalked[corner] != 0) {
                tracer.ends[corner] = true;
                tracer.walk(corner);
            }
        }
    }

    /** Returns the corners that have any. */
    private int[] findCracks() {
        int[] corners = new int[256];
        int count = 0;
        for (int y = 0; y <= height; y++) {
            Interruption.check();
            if (y < height) {
                markRow(y);
            }
            int end = (y + 1) * (width + 1);
            for (int corner = nextMarked(y * (width + 1), end); corner < end; corner = nextMarked(corner + 1, end)) {
                corners = count < corners.length ? corners : Arrays.copyOf(corners, 2 * count);
                corners[count++] = corner;
                ends[corner] = Integer.bitCount(unwalked[corner]) != 2;
            }
        }
        return Arrays.copyOf(corners, count);
    }

    private void markRow(int y) {
        int start = y * width;
        int end = start + width;
        for (int i = nextChange(start + 1, end, 1); i < end; i = nextChange(i + 1, end, 1)) {
            mark(i + y, Chain.SOUTH);
        }
        for (int i = y == 0 ? end : nextChange(start, end, width); i < end; i = nextChange(i + 1, end, width)) {
            mark(i + y, Chain.EAST);
        }
    }

    /** Cracks are rare, so the searches for them are loops of their own, which compile to a few instructions. */
    private int nextChange(int from, int end, int back) {
        int[] map = ids;
        for (int i = from; i < end; i++) {
            if (map[i] != map[i - back]) {
                return i;
            }
        }
        return end;
    }

    private int nextMarked(int from, int end) {
        byte[] marks = unwalked;
        for (int corner = from; corner < end; corner++) {
            if (marks[corner] != 0) {
                return corner;
            }
        }
        return end;
    }

    private void mark(int corner, int heading) {
        unwalked[corner] ^= (byte) (1 << heading);
        unwalked[next(corner, heading)] ^= (byte) (1 << Chain.opposite(heading));
    }

    private int next(int corner, int heading) {
        return corner + Chain.dx(heading) + Chain.dy(heading) * (width + 1);
    }

    private void walk(int start) {
        Interruption.check();
        int length = 0;
        int corner = start;
        do {
            int heading = Integer.numberOfTrailingZeros(unwalked[corner]);
            steps = length < steps.length ? steps : Arrays.copyOf(steps, 2 * length);
            steps[length++] = (byte) heading;
            mark(corner, heading);
            corner = next(corner, heading);
        } while (!ends[corner]);
        int x = start % (width + 1);
        int y = start / (width + 1);
        int first = steps[0];
        receiver.accept(
                new Chain(x, y, Arrays.copyOf(steps, length), rightOf(x, y, (first + 3) & 3), rightOf(x, y, first)));
    }

    private int rightOf(int x, int y, int heading) {
        int column = heading == Chain.EAST || heading == Chain.NORTH ? x : x - 1;
        int row = heading == Chain.EAST || heading == Chain.SOUTH ? y : y - 1;
        return ids[row * width + column];
    }
}
