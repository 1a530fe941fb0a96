package org.intarsia.coder.screen;

import org.intarsia.coder.photo.CausalWindow;

/** Follows an earlier place that the picture seems to repeat, such as the same word, along a row and down the columns. */
final class MatchModel {
    static final int RUN_CLASSES = 8;

    /** A repeat that has held for this many busy pixels is not compared with others. */
    private static final int TRUSTED_RUN = 8;

    private static final int PATTERNS_TRIED = 3;

    private final ScreenCanvas canvas;
    private final int[] columns;
    private int distance;
    private int run;

    MatchModel(ScreenCanvas canvas, int width) {
        this.canvas = canvas;
        columns = new int[width];
    }

    /** How far back the repeat being followed lies, or zero. */
    int distance() {
        return distance;
    }

    /** The one that was followed at the last busy pixel of this column, or zero. */
    int above(int x) {
        return columns[x];
    }

    /** For how many busy pixels it has held. */
    int run() {
        return run;
    }

    int runClass() {
        return Math.min(RUN_CLASSES - 1, Integer.SIZE - Integer.numberOfLeadingZeros(run >> 1));
    }

    /** Moves to the place whose surroundings are most like the current pixel's. */
    void reconsider(PatternTable patterns, int x) {
        if (run >= TRUSTED_RUN) {
            return;
        }
        int fewest = distance == 0 ? Integer.MAX_VALUE : canvas.mismatches(distance, CausalWindow.NEIGHBOURS);
        for (int rival = -1; rival < PATTERNS_TRIED && fewest > 0; rival++) {
            int other = rival < 0 ? columns[x] : patterns.latest(rival);
            int mismatches =
                    other == 0 || other == distance ? fewest : canvas.mismatches(other, CausalWindow.NEIGHBOURS);
            if (mismatches < fewest) {
                fewest = mismatches;
                distance = other;
                run = 0;
            }
        }
    }

    void learn(long colour, int x) {
        if (distance > 0 && canvas.back(distance) == colour) {
            run++;
            columns[x] = distance;
        } else {
            run = 0;
        }
    }
}
