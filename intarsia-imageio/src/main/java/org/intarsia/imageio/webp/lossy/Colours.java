package org.intarsia.imageio.webp.lossy;

/**
 * Turns Y'CbCr 4:2:0 into RGB. No RFC fixes the arithmetic, so it is rounded as in libwebp: chroma is interpolated
 * bilinearly between centred samples, and BT.601's factors have 14 bits, of which each product keeps 6.
 */
final class Colours {
    private static final int LUMA = 19077;
    private static final int V_TO_RED = 26149;
    private static final int U_TO_GREEN = 6419;
    private static final int V_TO_GREEN = 13320;
    private static final int U_TO_BLUE = 33050;
    private static final int RED_OFFSET = -14234;
    private static final int GREEN_OFFSET = 8708;
    private static final int BLUE_OFFSET = -17685;
    private static final int FRACTION_BITS = 6;

    private Colours() {}

    /** Opaque ARGB pixels in raster order. */
    static int[] toArgb(Plane luma, Plane u, Plane v, int width, int height) {
        int[] argb = new int[width * height];
        int[] us = new int[width];
        int[] vs = new int[width];
        for (int y = 0; y < height; y++) {
            interpolate(u, y, height, us);
            interpolate(v, y, height, vs);
            for (int x = 0, from = luma.index(0, y); x < width; x++) {
                int grey = times(luma.get(from + x), LUMA);
                int red = toByte(grey + times(vs[x], V_TO_RED) + RED_OFFSET);
                int green = toByte(grey - times(us[x], U_TO_GREEN) - times(vs[x], V_TO_GREEN) + GREEN_OFFSET);
                int blue = toByte(grey + times(us[x], U_TO_BLUE) + BLUE_OFFSET);
                argb[y * width + x] = 0xFF000000 | red << 16 | green << 8 | blue;
            }
        }
        return argb;
    }

    private static void interpolate(Plane chroma, int y, int height, int[] row) {
        int near = chroma.index(0, y / 2);
        int far = chroma.index(0, secondNearest(y, height));
        for (int x = 0; x < row.length; x++) {
            int other = secondNearest(x, row.length);
            int nearColumn = 3 * chroma.get(near + x / 2) + chroma.get(far + x / 2);
            int farColumn = 3 * chroma.get(near + other) + chroma.get(far + other);
            row[x] = (3 * nearColumn + farColumn + 8) >> 4;
        }
    }

    private static int secondNearest(int position, int length) {
        return (position & 1) == 0 ? Math.max(0, position / 2 - 1) : Math.min(length - 1, position + 1) / 2;
    }

    private static int times(int sample, int factor) {
        return (sample * factor) >> Byte.SIZE;
    }

    private static int toByte(int value) {
        return Math.max(0, Math.min(0xFF, value >> FRACTION_BITS));
    }
}
