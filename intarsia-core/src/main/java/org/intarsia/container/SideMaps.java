package org.intarsia.container;

import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.tile.Guide;
import org.jspecify.annotations.Nullable;

/**
 * The exact maps that accompany a tile's samples.
 *
 * @param labels the user's label map
 * @param missing one plane, in which bit c is set where channel c equals the no-data value
 * @param unused the pixels of a packet's tile that are not part of its piece
 */
public record SideMaps(@Nullable Planes labels, @Nullable Planes missing, boolean @Nullable [] unused) {
    static Layout missingLayout(Layout samples) {
        return new Layout(samples.width(), samples.height(), 1, samples.channels());
    }

    public static Planes findMissing(Planes samples, int noData) {
        Planes missing = new Planes(missingLayout(samples.layout()));
        int[] flags = missing.plane(0);
        for (int c = 0; c < samples.channels(); c++) {
            int[] plane = samples.plane(c);
            for (int i = 0; i < flags.length; i++) {
                flags[i] |= plane[i] == noData ? 1 << c : 0;
            }
        }
        return missing;
    }

    public Guide guide(Layout tile) {
        Guide guide = guideOfMaps();
        if (unused == null) {
            return guide;
        }
        boolean[] holes = guide.holes() == null ? new boolean[unused.length] : guide.holes();
        int[] flags = new int[unused.length];
        for (int i = 0; i < flags.length; i++) {
            flags[i] = unused[i] ? 1 : 0;
            holes[i] |= unused[i];
        }
        return new Guide(
                refine(guide.regions(), Regions.of(tile.width(), tile.height(), flags)), holes, guide.complete());
    }

    private Guide guideOfMaps() {
        Regions regions = null;
        for (int c = 0; labels != null && c < labels.channels(); c++) {
            regions = refine(regions, Regions.of(labels.width(), labels.height(), labels.plane(c)));
        }
        if (missing == null) {
            return new Guide(regions, null, labels != null);
        }
        int[] flags = missing.plane(0);
        boolean[] holes = new boolean[flags.length];
        for (int i = 0; i < flags.length; i++) {
            holes[i] = flags[i] == missing.layout().maxValue();
        }
        return new Guide(refine(regions, Regions.of(missing.width(), missing.height(), flags)), holes, labels != null);
    }

    private static Regions refine(@Nullable Regions known, Regions more) {
        return known == null ? more : known.intersect(more);
    }

    /** The samples with the no-data value wherever it was, and nowhere else. */
    public Planes restoreMissing(Planes decoded, int noData) {
        if (missing == null) {
            return decoded;
        }
        Planes restored = decoded.copy();
        int[] flags = missing.plane(0);
        int beside = noData == decoded.layout().maxValue() ? noData - 1 : noData + 1;
        for (int c = 0; c < restored.channels(); c++) {
            int[] plane = restored.plane(c);
            for (int i = 0; i < flags.length; i++) {
                plane[i] = (flags[i] >> c & 1) != 0 ? noData : plane[i] == noData ? beside : plane[i];
            }
        }
        return restored;
    }
}
