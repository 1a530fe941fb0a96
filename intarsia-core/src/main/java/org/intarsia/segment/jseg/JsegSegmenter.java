package org.intarsia.segment.jseg;

import org.intarsia.region.Regions;
import org.intarsia.segment.growing.Affinity;
import org.intarsia.segment.growing.Flood;
import org.intarsia.segment.growing.LumaChroma;
import org.intarsia.segment.growing.Markers;
import org.intarsia.segment.growing.RegionGraph;
import org.intarsia.segment.growing.RegionMeans;

/** Splits regions along the ridges of J, from large windows to small, then joins those of like colour histograms. */
public final class JsegSegmenter {
    /** The smallest window is 9x9, and its seeds have 32 pixels. Each scale doubles the sides of both. */
    private static final int LEAST_REACH = 4;

    private static final int LEAST_SEED = 32;
    private static final int MOST_SCALES = 4;

    /** A picture has a further scale for each doubling of this side. */
    private static final int SIDE_OF_ONE_SCALE = 64;

    /** Seeds are sought at no more than this many scales, the largest. */
    private static final int SEEDING_SCALES = 3;

    private static final double ALIKE_HISTOGRAMS = 0.4;

    /** A region of a few seeds' size is a poor sample of its texture, so it joins at a greater distance. */
    private static final double ALIKE_WHEN_SMALL = 0.75;

    private static final int SEEDS_IN_SMALL = 16;

    private JsegSegmenter() {}

    public static Regions segment(LumaChroma tones) {
        ColourClasses classes = ColourClasses.of(tones);
        int scales = 1;
        while (scales < MOST_SCALES && Math.min(tones.width(), tones.height()) >= SIDE_OF_ONE_SCALE << scales) {
            scales++;
        }
        float[][] images = new float[scales][];
        for (int scale = 0; scale < scales; scale++) {
            images[scale] = JImage.of(classes, tones.width(), LEAST_REACH << scale);
        }
        Regions whole = Regions.single(tones.width(), tones.height());
        Regions regions = whole;
        int finest = Math.max(0, scales - SEEDING_SCALES);
        for (int scale = scales - 1; scale >= finest; scale--) {
            Markers seeds = Valleys.find(images[scale], regions, LEAST_SEED << (2 * scale));
            regions = Flood.grow(seeds, regions, ridges(images, scale));
        }
        RegionMeans histograms = RegionMeans.histograms(regions, classes.map(), classes.count());
        return new RegionGraph(regions, tones, histograms, whole)
                .joinAlike(ALIKE_HISTOGRAMS)
                .absorbSmall(SEEDS_IN_SMALL * (LEAST_SEED << (2 * finest)), ALIKE_WHEN_SMALL)
                .regions();
    }

    /** The mean J of this scale and the finer ones: the large windows find a border, and the small ones place it. */
    private static Affinity ridges(float[][] images, int scale) {
        return (pixel, region) -> {
            double sum = 0;
            for (int finer = 0; finer <= scale; finer++) {
                sum += images[finer][pixel];
            }
            return (int) ((Affinity.LEVELS - 1) * Math.sqrt(sum / (sum + scale + 1)));
        };
    }
}
