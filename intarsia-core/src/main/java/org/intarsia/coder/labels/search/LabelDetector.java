package org.intarsia.coder.labels.search;

import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;

/**
 * Counts from a few evenly spread rows that tell a label map from other pictures.
 *
 * @param changes pixels that differ from the one to their left or the one above
 * @param specks pixels that differ from both of those and from the one to their right, as shading and noise do
 */
public record LabelDetector(int pixels, int changes, int specks) {
    private static final int ROWS = 48;
    private static final double GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;
    private static final int LEAST_PIXELS_PER_CHANGE = 3;
    private static final int LEAST_PIXELS_PER_SPECK = 150;
    private static final int LEAST_CHANGES_PER_SPECK = 8;
    private static final int LEAST_CHANGES_PER_SPECK_IN_SLICES = 5;

    public static LabelDetector of(Planes tile) {
        return of(Samples.of(tile));
    }

    public static LabelDetector of(Samples tile) {
        return of(tile, ROWS);
    }

    /** Evenly spread rows of a stack might all lie alike in their frames, as at the top. Golden steps never do. */
    public static LabelDetector ofFrames(Samples tile, int frames) {
        if (frames == 1) {
            return of(tile);
        }
        int width = tile.layout().width();
        int height = tile.layout().height() / frames;
        LabelDetector survey = new LabelDetector(0, 0, 0);
        for (int row = 0; row < ROWS; row++) {
            int y = (int) ((row + 1) * GOLDEN_STEP % 1 * height);
            survey = survey.plusRow(tile, (row * frames / ROWS * height + y) * width, y > 0 ? width : 0);
        }
        return survey;
    }

    /** Looks at about so many rows. */
    public static LabelDetector of(Samples tile, int rows) {
        int width = tile.layout().width();
        int height = tile.layout().height();
        int step = Math.max(1, height / rows);
        LabelDetector survey = new LabelDetector(0, 0, 0);
        for (int y = step / 2; y < height; y += step) {
            survey = survey.plusRow(tile, y * width, y > 0 ? width : 0);
        }
        return survey;
    }

    /** Whether two pixels in three repeat their neighbours, as in drawings and in terraces of depth. */
    public boolean isMostlyFlat() {
        return changes <= pixels / LEAST_PIXELS_PER_CHANGE;
    }

    /** The thin slices of a volume have more specks than a single map has. */
    public boolean looksLikeLabels(int frames) {
        return frames > 1 ? isMostlyFlat() && specks <= changes / LEAST_CHANGES_PER_SPECK_IN_SLICES : looksLikeLabels();
    }

    /** Tissues in thin slices can have half their pixels on a border. So can a drawing, and only a trial tells. */
    public boolean mayBeFineLabels(int frames) {
        return frames > 1 && changes <= pixels / 2 && specks <= changes / LEAST_CHANGES_PER_SPECK;
    }

    public boolean looksLikeLabels() {
        return isMostlyFlat() && specks <= Math.min(pixels / LEAST_PIXELS_PER_SPECK, changes / LEAST_CHANGES_PER_SPECK);
    }

    /** Steps from change to change, so that a flat row takes next to no time. */
    private LabelDetector plusRow(Samples tile, int start, int up) {
        int end = start + tile.layout().width();
        int fromLeft = nextChange(tile, start + 1, 1, end);
        int fromAbove = nextChange(tile, start, up, end);
        int moreChanges = 0;
        int moreSpecks = 0;
        for (int at = Math.min(fromLeft, fromAbove); at < end; at = Math.min(fromLeft, fromAbove)) {
            boolean both = fromLeft == fromAbove;
            fromLeft = fromLeft == at ? nextChange(tile, at + 1, 1, end) : fromLeft;
            fromAbove = fromAbove == at ? nextChange(tile, at + 1, up, end) : fromAbove;
            moreChanges++;
            moreSpecks += both && fromLeft == at + 1 && fromLeft < end ? 1 : 0;
        }
        return new LabelDetector(pixels + end - start, changes + moreChanges, specks + moreSpecks);
    }

    private static int nextChange(Samples tile, int from, int distance, int end) {
        return from + tile.matchLength(from, from - distance, end - from);
    }
}
