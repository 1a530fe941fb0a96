package org.intarsia.coder.depth;

/** An expert on how often each level has occurred lately: a sensor favours some values over those beside them. */
final class LevelFrequencies {
    private static final int WIDEST = 16;
    private static final float FLOOR = 1.5f;

    /** All counts are halved after this many rows. */
    private static final int HALF_LIFE = 16;

    private final int[] counts;

    LevelFrequencies(int levels) {
        counts = new int[levels + 2 * WIDEST];
    }

    void count(int level) {
        counts[WIDEST + level]++;
    }

    /** Fades the counts, unless that would take longer than coding the rows did. */
    void endRow(int y, int width) {
        if ((y + 1) % Math.max(HALF_LIFE, counts.length / width) == 0) {
            for (int i = 0; i < counts.length; i++) {
                counts[i] -= counts[i] >> 1;
            }
        }
    }

    /** The log ratio of the counts beside a level to its own. */
    float besideOverAt(int level) {
        int at = WIDEST + level;
        float beside = (counts[at - 2] + counts[at - 1] + counts[at + 1] + counts[at + 2]) / 4f;
        return RoughLog.ln((beside + FLOOR) / (counts[at] + FLOOR));
    }

    /** The log ratio of the counts in two spans that start at these levels and lead apart, the first by {@code step}. */
    float outerOverInner(int outer, int inner, int step, int span) {
        int outerSum = 0;
        int innerSum = 0;
        for (int i = 0; i < Math.min(span, WIDEST); i++) {
            outerSum += counts[WIDEST + outer + i * step];
            innerSum += counts[WIDEST + inner - i * step];
        }
        return RoughLog.ln((outerSum + FLOOR) / (innerSum + FLOOR));
    }
}
