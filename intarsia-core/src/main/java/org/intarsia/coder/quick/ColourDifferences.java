package org.intarsia.coder.quick;

import org.intarsia.picture.Planes;

/** Red less green, and blue less the mean of red and green, modulo the range and centred in it. */
public final class ColourDifferences {
    private static final int RED = 0;
    private static final int GREEN = 1;
    private static final int BLUE = 2;

    private ColourDifferences() {}

    /** A new array for one channel; green, grey and alpha are copied as they are. */
    public static int[] of(Planes tile, int channel) {
        int[] plane = tile.plane(channel).clone();
        shift(tile, channel, plane, -1);
        return plane;
    }

    static void undo(Planes tile) {
        for (int channel = 0; channel < tile.channels(); channel++) {
            shift(tile, channel, tile.plane(channel), 1);
        }
    }

    private static void shift(Planes tile, int channel, int[] plane, int sign) {
        if (tile.channels() <= BLUE || (channel != RED && channel != BLUE)) {
            return;
        }
        int most = tile.layout().maxValue();
        int half = most / 2 + 1;
        int[] green = tile.plane(GREEN);
        int[] other = tile.plane(channel == RED ? GREEN : RED);
        for (int i = 0; i < plane.length; i++) {
            plane[i] = (plane[i] + half + sign * ((green[i] + other[i]) >> 1)) & most;
        }
    }
}
