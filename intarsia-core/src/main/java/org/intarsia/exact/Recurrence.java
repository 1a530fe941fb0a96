package org.intarsia.exact;

import org.intarsia.picture.Planes;

/** Tells drawn pictures from photographs, from a few of their rows. */
final class Recurrence {
    private static final int PIXELS_READ = 1 << 16;
    private static final int TABLE_BITS = 16;
    private static final int HASH = 0x9E3779B1;

    /** Errors this small also vanish by chance in a smooth photograph. */
    private static final int CHANCE_ERROR = 2;

    private Recurrence() {}

    /**
     * The share, from 0 to 1, of a plain predictor's bits that go on pixels which copy a neighbour, or which follow their
     * neighbours as an earlier pixel did.
     */
    static double of(Planes tile) {
        int width = tile.width();
        int rowStep = 1 + (tile.layout().pixels() - 1) / PIXELS_READ;
        int[] followers = new int[1 << TABLE_BITS];
        long bits = 0;
        long recurring = 0;
        for (int y = 1; y < tile.height(); y += rowStep) {
            for (int i = y * width + 1; i < (y + 1) * width; i++) {
                int colour = colour(tile, i);
                int west = colour(tile, i - 1);
                int north = colour(tile, i - width);
                int slot = ((west * HASH + north) * HASH) >>> (Integer.SIZE - TABLE_BITS);
                int cost = cost(tile, i);
                bits += cost;
                recurring += colour == west || colour == north || colour == followers[slot] ? cost : 0;
                followers[slot] = colour;
            }
        }
        return bits == 0 ? 0 : recurring / (double) bits;
    }

    private static int colour(Planes tile, int pixel) {
        int hash = 0;
        for (int c = 0; c < tile.channels(); c++) {
            int[] plane = tile.plane(c);
            hash = (hash + plane[pixel] + 1) * HASH;
        }
        return hash;
    }

    private static int cost(Planes tile, int pixel) {
        int bits = 0;
        for (int c = 0; c < tile.channels(); c++) {
            int[] plane = tile.plane(c);
            int error = Math.abs(2 * plane[pixel] - plane[pixel - 1] - plane[pixel - tile.width()]) / 2;
            bits += Integer.SIZE - Integer.numberOfLeadingZeros(error / CHANCE_ERROR);
        }
        return bits;
    }
}
