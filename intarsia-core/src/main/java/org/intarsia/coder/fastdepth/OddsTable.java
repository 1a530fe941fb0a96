package org.intarsia.coder.fastdepth;

import static org.intarsia.coder.fastdepth.DistanceContexts.NODES;
import static org.intarsia.coder.fastdepth.LevelCentre.OFFSETS;
import static org.intarsia.coder.fastdepth.LevelCentre.PATTERNS;
import static org.intarsia.coder.fastdepth.LevelCentre.REGIMES;
import static org.intarsia.coder.fastdepth.LevelCentre.SCALES;

/**
 * Logistic regression on contexts: each context of a decision selects a weight, and their sum is the decision's log
 * odds, in 1/65536 of a bit. After the decision, every selected weight moves by the same step.
 */
final class OddsTable {
    /** The first weight of each kind of context, in one array. The light profile uses only the first four. */
    enum Section {
        QUIET_BLOCK(4),
        HOLE_NEAR(1 << 12),
        FLAT_AHEAD(27 * 16),
        FLAT_ACTIVITY(32 * 16),

        HOLE_ROW(1 << 11),
        HOLE_COLUMN(1 << 12),
        HOLE_DENSITY(13 * 13 * 13 * 4),
        FLAT_NEAR(2187),
        FLAT_FAR(2187),
        MASS(25 * 32),
        BIASES(12),
        VOTES(64 * 2 * 12),
        BAND_SCALE(16 * SCALES * 2),
        BAND_ERROR(16 * 24 * 2),
        BAND_NEIGHBOURS(8 * REGIMES * 243),
        SCALE(NODES * SCALES * OFFSETS * 4),
        NEAREST(NODES * REGIMES * PATTERNS),
        MEAN_ERROR(NODES * REGIMES * 16 * 16),
        EXTRAPOLATIONS(NODES * REGIMES * PATTERNS),
        WEST(NODES * REGIMES * PATTERNS),
        NORTH(NODES * REGIMES * PATTERNS),
        RING(NODES * 2 * 729);

        private final int size;

        Section(int size) {
            this.size = size;
        }

        int start() {
            int start = 0;
            for (Section section : values()) {
                start += section.compareTo(this) < 0 ? section.size : 0;
            }
            return start;
        }
    }

    private static final int STEPS = 1024;
    private static final int STEP_SHIFT = 10;
    private static final int RATE_SHIFT = 12;

    /** The 64th root of 2. */
    private static final double ODDS_PER_STEP = 1.0108892860517005;

    private static final char[] PROBABILITIES = new char[2 * STEPS];

    static {
        double odds = 1;
        for (int step = 0; step < STEPS; step++) {
            odds *= ODDS_PER_STEP;
            int unlikely = Math.max(2, (int) (65536 / (1 + odds)));
            PROBABILITIES[STEPS + step] = (char) (65536 - unlikely);
            PROBABILITIES[STEPS - 1 - step] = (char) unlikely;
        }
    }

    private OddsTable() {}

    static int size(boolean full) {
        return full ? Section.RING.start() + Section.RING.size : Section.HOLE_ROW.start();
    }

    static int probability(int sum) {
        return PROBABILITIES[Math.max(0, Math.min(2 * STEPS - 1, (sum >> STEP_SHIFT) + STEPS))];
    }

    static int step(int bit, int probability, int rate) {
        return (((bit << 16) - probability) * rate + (1 << (RATE_SHIFT - 1))) >> RATE_SHIFT;
    }
}
