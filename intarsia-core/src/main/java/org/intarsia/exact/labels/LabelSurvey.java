package org.intarsia.exact.labels;

import org.intarsia.picture.Planes;

/**
 * Counts from a few evenly spread rows that tell a label map from other pictures.
 *
 * @param changes pixels that differ from the one to their left or the one above
 * @param specks pixels that differ from both of those and from the one to their right, as shading and noise do
 */
public record LabelSurvey(int pixels, int changes, int specks) {
    private static final int ROWS = 48;
    private static final int LEAST_PIXELS_PER_CHANGE = 8;
    private static final int LEAST_CHANGES_PER_SPECK = 8;

    public static LabelSurvey of(Planes tile) {
        int width = tile.width();
        int step = Math.max(1, tile.height() / ROWS);
        int pixels = 0;
        int changes = 0;
        int specks = 0;
        for (int y = step / 2; y < tile.height(); y += step) {
            int up = y > 0 ? width : 0;
            int first = y * width;
            int last = first + width - 1;
            for (int pixel = first; pixel <= last; pixel++) {
                boolean fromLeft = pixel > first && differ(tile, pixel, pixel - 1);
                boolean fromAbove = differ(tile, pixel, pixel - up);
                changes += fromLeft || fromAbove ? 1 : 0;
                specks += fromLeft && fromAbove && pixel < last && differ(tile, pixel, pixel + 1) ? 1 : 0;
            }
            pixels += width;
        }
        return new LabelSurvey(pixels, changes, specks);
    }

    /** Whether two pixels in three repeat their neighbours, as in drawings and in terraces of depth. */
    public boolean isMostlyFlat() {
        return changes <= pixels / 3;
    }

    public boolean looksLikeLabels() {
        return changes <= pixels / LEAST_PIXELS_PER_CHANGE && specks <= changes / LEAST_CHANGES_PER_SPECK;
    }

    private static boolean differ(Planes tile, int pixel, int other) {
        int difference = 0;
        for (int channel = 0; channel < tile.channels(); channel++) {
            difference |= tile.plane(channel)[pixel] ^ tile.plane(channel)[other];
        }
        return difference != 0;
    }
}
