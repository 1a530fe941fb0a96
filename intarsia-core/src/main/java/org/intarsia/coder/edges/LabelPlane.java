package org.intarsia.coder.edges;

import org.intarsia.region.RunTable;

/** The low bytes of a frame's labels, eight to a long, so that a window is compared a row at a time. */
final class LabelPlane {
    /** A window's row has this many bits, and the pixel itself is at {@link #CENTRE}. */
    static final int ROW_BITS = 8;

    static final int CENTRE = 3;

    private static final int MARGIN = 8;
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;
    private static final long GATHER = 0x0102040810204080L;
    private static final long GATHER_REVERSED = 0x8040201008040201L;

    private final int height;
    private final int stride;
    private final long[] words;

    LabelPlane(int width, int height) {
        this.height = height;
        this.stride = (width + 2 * MARGIN) / Long.BYTES + 2;
        this.words = new long[stride * height];
    }

    /** Takes the frame that begins at this row of the table. Each row is extended by its end labels. */
    void paint(RunTable runs, int top) {
        for (int y = 0; y < height; y++) {
            int from = 0;
            for (int run = runs.first(top + y); run < runs.first(top + y + 1); run++) {
                int to = runs.end(run) + (runs.end(run) == runs.width() ? 2 * MARGIN : MARGIN);
                long filling = (runs.label(run) & 0xFF) * EACH_BYTE;
                int word = y * stride + (from >> 3);
                words[word] ^= (words[word] ^ filling) & -1L << (Byte.SIZE * from);
                for (int last = y * stride + (to >> 3); word < last; ) {
                    words[++word] = filling;
                }
                from = to;
            }
        }
    }

    /**
     * A bit for each pixel around (x, y) that has the label, from {@code reach} rows above to as many below, at most 2.
     * Byte 3 is row y, and bit {@code k} of a byte is {@code k - 3} pixels on in the direction.
     */
    long window(int x, int y, int label, int direction, int reach) {
        int first = x + MARGIN - CENTRE + (direction >> 1);
        int shift = Byte.SIZE * (first & 7);
        long wanted = (label & 0xFF) * EACH_BYTE;
        long gather = direction > 0 ? GATHER : GATHER_REVERSED;
        long window = 0;
        for (int dy = reach; dy >= -reach; dy--) {
            int word = Math.max(0, Math.min(height - 1, y + dy)) * stride + (first >> 3);
            long unlike = (words[word] >>> shift | words[word + 1] << 1 << (63 - shift)) ^ wanted;
            long like = ~((unlike & LOW_BITS) + LOW_BITS | unlike | LOW_BITS);
            window = window << ROW_BITS | ((like >>> 7) * gather) >>> 56;
        }
        return window << (ROW_BITS * (CENTRE - reach));
    }

    /** The pixels of one row of a window, from {@code reach} behind the centre to as many ahead. */
    static int line(long window, int dy, int reach) {
        return (int) (window >>> (ROW_BITS * (CENTRE + dy) + CENTRE - reach)) & (2 << (2 * reach)) - 1;
    }

    /** The three by three pixels at the centre of a window. */
    static int square(long window) {
        return line(window, 1, 1) << 6 | line(window, 0, 1) << 3 | line(window, -1, 1);
    }

    /** The centre and its four neighbours. */
    static int cross(long window) {
        return line(window, 1, 0) << 4 | line(window, 0, 1) << 1 | line(window, -1, 0);
    }

    /** The pixels set in the three by three, counted twice, and in the rest of the five by five: at most 34. */
    static int share(long window) {
        return Long.bitCount(window & 0x00003E3E3E3E3E00L) + Long.bitCount(window & 0x0000001C1C1C0000L);
    }
}
