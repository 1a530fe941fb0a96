package org.intarsia.segment;

import org.intarsia.region.Regions;
import org.intarsia.segment.growing.LumaChroma;
import org.intarsia.segment.growing.RegionGraph;

/** What Zhao's three segmenters agree is too faint or too small to be a region. */
final class Thresholds {
    /** Her T: the least difference of tone that matters. */
    static final int CONTRAST = 8;

    /** The pixels of a 3x3 window. */
    static final int SEED_AREA = 9;

    private static final double SMALL_SHARE = 0.0004;

    private Thresholds() {}

    static int leastArea(LumaChroma tones) {
        return Math.max(SEED_AREA, (int) (SMALL_SHARE * tones.pixels()));
    }

    /** Removes faint borders, small regions, and the borders that noise draws between equal tones. */
    static Regions tidy(Regions regions, LumaChroma tones) {
        return new RegionGraph(regions, tones)
                .joinFaint(CONTRAST / 2.0)
                .absorbSmall(leastArea(tones))
                .joinFaint(CONTRAST / 2.0)
                .joinAlike(CONTRAST / 2.0)
                .regions();
    }
}
