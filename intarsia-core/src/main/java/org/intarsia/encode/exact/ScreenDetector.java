package org.intarsia.encode.exact;

import org.intarsia.coder.ranks.Ranks;

/** Tells drawn pictures from photographs, from a few of their rows. */
final class ScreenDetector {
    private static final int PIXELS_READ = 1 << 16;
    private static final int TABLE_BITS = 16;
    private static final int HASH = 0x9E3779B1;

    /** Errors this small also vanish by chance in a smooth photograph. */
    private static final int CHANCE_ERROR = 2;

    private ScreenDetector() {}

    /**
     * The share, from 0 to 1, of a plain predictor's bits that go on pixels which copy a neighbour, or which follow their
     * neighbours as an earlier pixel did.
     */
    static double of(Ranks ranks) {
        int width = ranks.width();
        // An odd step reads even and odd rows alike, which differ where chroma was subsampled.
        int rowStep = (width * ranks.height() / PIXELS_READ) | 1;
        int[] followers = new int[1 << TABLE_BITS];
        long bits = 0;
        long recurring = 0;
        for (int y = 1; y < ranks.height(); y += rowStep) {
            for (int i = y * width + 1; i < (y + 1) * width; i++) {
                int colour = colour(ranks, i);
                int west = colour(ranks, i - 1);
                int north = colour(ranks, i - width);
                int slot = ((west * HASH + north) * HASH) >>> (Integer.SIZE - TABLE_BITS);
                int cost = cost(ranks, i);
                bits += cost;
                recurring += colour == west || colour == north || colour == followers[slot] ? cost : 0;
                followers[slot] = colour;
            }
        }
        return bits == 0 ? 0 : recurring / (double) bits;
    }

    private static int colour(Ranks ranks, int pixel) {
        int hash = 0;
        for (int[] plane : ranks.planes()) {
            hash = (hash + plane[pixel] + 1) * HASH;
        }
        return hash;
    }

    private static int cost(Ranks ranks, int pixel) {
        int bits = 0;
        for (int[] plane : ranks.planes()) {
            int error = Math.abs(2 * plane[pixel] - plane[pixel - 1] - plane[pixel - ranks.width()]) / 2;
            bits += Integer.SIZE - Integer.numberOfLeadingZeros(error / CHANCE_ERROR);
        }
        return bits;
    }
}
