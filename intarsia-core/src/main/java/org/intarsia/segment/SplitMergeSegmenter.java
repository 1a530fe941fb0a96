package org.intarsia.segment;

import static org.intarsia.segment.Thresholds.CONTRAST;
import static org.intarsia.segment.Thresholds.SEED_AREA;

import java.util.Arrays;
import org.intarsia.region.Regions;
import org.intarsia.segment.growing.Flood;
import org.intarsia.segment.growing.LumaChroma;
import org.intarsia.segment.growing.Markers;
import org.intarsia.segment.morphology.GreyImage;

/** Multi-scale simplification, growing from flat zones, refinement and merging, as Zhao gives them. */
final class SplitMergeSegmenter {
    private static final int LARGEST_WINDOW = 12;
    private static final int[] SMALLER_WINDOWS = {6, 3};

    private SplitMergeSegmenter() {}

    static Regions segment(LumaChroma tones) {
        LumaChroma simple = tones.map(SplitMergeSegmenter::simplify);
        Markers seeds = Markers.large(simple.flatZones(), SEED_AREA);
        Regions grown = Flood.byMeans(simple, seeds, Regions.single(tones.width(), tones.height()), CONTRAST / 2);
        return Thresholds.tidy(refine(simple, grown), simple);
    }

    /** Removes all that is smaller than the largest window, then puts back the smaller things of high contrast. */
    static GreyImage simplify(GreyImage original) {
        GreyImage simple = original.openCloseByReconstruction(LARGEST_WINDOW);
        for (int window : SMALLER_WINDOWS) {
            GreyImage light = contrasting(original.combine(simple, SplitMergeSegmenter::excess), window);
            GreyImage dark = contrasting(simple.combine(original, SplitMergeSegmenter::excess), window);
            simple = simple.combine(light, Integer::sum).combine(dark, (level, less) -> level - less);
        }
        return simple;
    }

    private static int excess(int level, int other) {
        return Math.max(0, level - other);
    }

    private static GreyImage contrasting(GreyImage residue, int window) {
        return residue.map(level -> level > CONTRAST ? level : 0).open(window).reconstructUnder(residue);
    }

    /** Grows again, in finer steps, wherever a seed's worth of pixels lies far from its region's mean. */
    private static Regions refine(LumaChroma simple, Regions grown) {
        LumaChroma residue = simple.residue(grown);
        int[] sides = new int[simple.pixels()];
        int[] brightness = residue.channels()[0].levels();
        Arrays.setAll(sides, pixel -> residue.magnitude(pixel) <= CONTRAST ? 0 : brightness[pixel] > 0 ? 1 : -1);
        Regions parts = Regions.of(grown.width(), grown.height(), sides).intersect(grown);
        return Flood.byMeans(simple, Markers.large(parts, SEED_AREA), grown, 1);
    }
}
