package org.intarsia.coder.labels.search;

import java.util.Arrays;
import org.intarsia.picture.Planes;

/**
 * Counts from a few evenly spread rows that tell a label map from other pictures.
 *
 * @param changes pixels that differ from the one to their left or the one above
 * @param specks pixels that differ from both of those and from the one to their right, as shading and noise do
 */
public record LabelDetector(int pixels, int changes, int specks) {
    private static final int ROWS = 48;
    private static final int LEAST_PIXELS_PER_CHANGE = 3;
    private static final int LEAST_PIXELS_PER_SPECK = 150;
    private static final int LEAST_CHANGES_PER_SPECK = 8;

    public static LabelDetector of(Planes tile) {
        int width = tile.width();
        int step = Math.max(1, tile.height() / ROWS);
        int[] fromLeft = new int[width + 1];
        int[] fromAbove = new int[width];
        LabelDetector survey = new LabelDetector(0, 0, 0);
        for (int y = step / 2; y < tile.height(); y += step) {
            for (int channel = 0; channel < tile.channels(); channel++) {
                addDifferences(tile.plane(channel), y * width, y > 0 ? width : 0, fromLeft, fromAbove);
            }
            survey = survey.plusRow(fromLeft, fromAbove);
            Arrays.fill(fromLeft, 0);
            Arrays.fill(fromAbove, 0);
        }
        return survey;
    }

    /** Whether two pixels in three repeat their neighbours, as in drawings and in terraces of depth. */
    public boolean isMostlyFlat() {
        return changes <= pixels / LEAST_PIXELS_PER_CHANGE;
    }

    public boolean looksLikeLabels() {
        return isMostlyFlat() && specks <= Math.min(pixels / LEAST_PIXELS_PER_SPECK, changes / LEAST_CHANGES_PER_SPECK);
    }

    private static void addDifferences(int[] plane, int start, int up, int[] fromLeft, int[] fromAbove) {
        int left = plane[start];
        for (int x = 0; x < fromAbove.length; x++) {
            int value = plane[start + x];
            fromLeft[x] |= value ^ left;
            fromAbove[x] |= value ^ plane[start + x - up];
            left = value;
        }
    }

    private LabelDetector plusRow(int[] fromLeft, int[] fromAbove) {
        int moreChanges = 0;
        int moreSpecks = 0;
        for (int x = 0; x < fromAbove.length; x++) {
            if ((fromLeft[x] | fromAbove[x]) != 0) {
                moreChanges++;
                moreSpecks += fromLeft[x] != 0 && fromAbove[x] != 0 && fromLeft[x + 1] != 0 ? 1 : 0;
            }
        }
        return new LabelDetector(pixels + fromAbove.length, changes + moreChanges, specks + moreSpecks);
    }
}
