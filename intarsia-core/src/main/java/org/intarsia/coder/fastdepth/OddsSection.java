package org.intarsia.coder.fastdepth;

import static org.intarsia.coder.fastdepth.DistanceContexts.NODES;
import static org.intarsia.coder.fastdepth.LevelCentre.OFFSETS;
import static org.intarsia.coder.fastdepth.LevelCentre.PATTERNS;
import static org.intarsia.coder.fastdepth.LevelCentre.REGIMES;
import static org.intarsia.coder.fastdepth.LevelCentre.SCALES;

/** The kinds of context, whose weights follow each other in one array of {@code LogOdds}. */
enum OddsSection {
    FLAT_AHEAD(27 * 16),
    FLAT_ACTIVITY(32 * 16),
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

    OddsSection(int size) {
        this.size = size;
    }

    static int total() {
        return RING.start() + RING.size;
    }

    int start() {
        int start = 0;
        for (OddsSection section : values()) {
            start += section.compareTo(this) < 0 ? section.size : 0;
        }
        return start;
    }
}
