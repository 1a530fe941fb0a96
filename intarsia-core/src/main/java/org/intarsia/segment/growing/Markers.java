package org.intarsia.segment.growing;

import java.util.function.IntPredicate;
import org.intarsia.region.Regions;

/**
 * The sure insides of the regions to come.
 *
 * @param zones the candidates
 * @param chosen which of them are markers; the pixels of the others are undecided
 */
public record Markers(Regions zones, boolean[] chosen) {
    /** The zones of at least this many pixels. */
    public static Markers large(Regions zones, int leastArea) {
        int[] areas = zones.areas();
        boolean[] chosen = new boolean[areas.length];
        for (int zone = 0; zone < areas.length; zone++) {
            chosen[zone] = areas[zone] >= leastArea;
        }
        return new Markers(zones, chosen);
    }

    /** Keeps the markers that hold a pixel which passes the test. */
    public Markers having(IntPredicate test) {
        int[] ids = zones.ids();
        boolean[] kept = new boolean[chosen.length];
        for (int pixel = 0; pixel < ids.length; pixel++) {
            kept[ids[pixel]] |= chosen[ids[pixel]] && test.test(pixel);
        }
        return new Markers(zones, kept);
    }

    /** The markers of both, which must have the same zones. */
    public Markers or(Markers other) {
        boolean[] either = chosen.clone();
        for (int zone = 0; zone < either.length; zone++) {
            either[zone] |= other.chosen[zone];
        }
        return new Markers(zones, either);
    }

    boolean covers(int pixel) {
        return chosen[zones.ids()[pixel]];
    }
}
