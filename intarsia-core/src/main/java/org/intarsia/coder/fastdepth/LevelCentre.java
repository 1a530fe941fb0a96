package org.intarsia.coder.fastdepth;

/** The level that a pixel is coded around, and how its neighbours look from there, with the likelier side up. */
final class LevelCentre {
    static final int SCALES = 32;
    static final int OFFSETS = 12;
    static final int REGIMES = 4;
    static final int PATTERNS = 625;

    /** Below this scale, in sixteenths of a level, a surface counts as free of noise. */
    private static final int QUIET = 12;

    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long SIGNS = ONES << 15;
    private static final long POWERS_OF_FIVE = 0x007D_0019_0005_0001L;

    int level;

    /** 1 or -1: the side on which the prediction lies. */
    int up;

    /** Distances are measured in units of two to this power. */
    int unitShift;

    /** 0 and 1: a unit of one level, without and with noise. 2 and 3: a larger unit, with and without repeats. */
    int regime;

    int scaleClass;

    /** How far the prediction lies from the level. */
    int offsetClass;

    private final LevelRows rows;
    private final LmsPredictor predictor;
    private final boolean repeating;

    LevelCentre(LevelRows rows, LmsPredictor predictor, boolean repeating) {
        this.rows = rows;
        this.predictor = predictor;
        this.repeating = repeating;
    }

    /** A pixel that breaks a flat neighbourhood is coded around the level of that. */
    void choose(int x, boolean flat) {
        int prediction = predictor.prediction;
        int scale = predictor.scale;
        int west = rows.row[x - 1];
        unitShift = Math.max(0, 27 - Integer.numberOfLeadingZeros(scale));
        int wide = -unitShift >> 31;
        if (flat) {
            level = west;
        } else if (repeating) {
            int best = Math.min(rank(rows.above[x], prediction), rank(rows.above[x + 1], prediction));
            best = Math.min(best, rank(west, prediction));
            int toNeighbour = (best >> 1 ^ -(best & 1)) + (best & 1);
            int taken = wide & ((best >> 1) - scale - 9) >> 31;
            level = (prediction + 8 + (toNeighbour & taken)) >> 4;
        } else {
            level = (prediction + 8) >> 4;
        }
        int lead = prediction - 16 * level;
        up = lead >> 31 | 1;
        int offset = Math.abs(lead) >> unitShift;
        offsetClass = Math.min(Math.min(offset, OFFSETS - 1), 6 + (offset >> 2));
        regime = ((QUIET - 1 - scale) >>> 31) + (wide & (repeating ? 1 : 2));
        scaleClass = Math.min(SCALES - 1, LevelRows.quarterOctaves(scale + 1));
    }

    /** Orders levels by their distance from the prediction, the higher of two first. */
    private static int rank(int level, int prediction) {
        int offset = 16 * level - prediction;
        return Math.abs(offset) << 1 | offset >>> 31;
    }

    /**
     * The regime, and a digit in base five for each of four levels: at the centre, within a unit of it on either side,
     * or further. The four are compared at once, in the lanes of a long.
     */
    int pattern(long first, long second, long third, long fourth) {
        long lanes = first + (second << 16) + (third << 32) + (fourth << 48) - level * ONES + SIGNS;
        long units = ONES << unitShift;
        long digits = signs(lanes + units) + signs(lanes) + signs(lanes - ONES) + signs(lanes - ONES - units);
        return regime * PATTERNS + PATTERNS / 2 + up * ((int) ((digits * POWERS_OF_FIVE) >>> 48) - PATTERNS / 2);
    }

    private static long signs(long lanes) {
        return lanes >>> 15 & ONES;
    }

    /** From -13 to 13: whether each of three levels is below, at or above a centre. */
    static int sides(int centre, int first, int second, int third) {
        return 9 * Integer.signum(first - centre)
                + 3 * Integer.signum(second - centre)
                + Integer.signum(third - centre);
    }
}
