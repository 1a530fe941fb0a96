package org.intarsia.segment;

import java.util.OptionalInt;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.segment.growing.LumaChroma;
import org.intarsia.segment.growing.RegionGraph;
import org.intarsia.segment.growing.RegionMeans;
import org.intarsia.segment.jseg.JsegSegmenter;
import org.intarsia.segment.merge.RegionMerger;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;

/** Runs the segmenter that the settings name, brings it to the number of regions wanted, and smooths it. */
public final class Segmenters {
    /** The segmenters on offer. */
    public enum Kind {
        MERGE,
        WATERSHED,
        SPLIT_MERGE,
        ACTIVITY,
        JSEG;

        public static final Settings.Option<Kind> OPTION = new Settings.Option<>("segmenter", Kind.class);
    }

    /** Merging has no natural end, so unless told it stops at this many regions. */
    private static final int USUAL_REGIONS = 100;

    private Segmenters() {}

    public static Kind kind(Settings settings) {
        return settings.get(Kind.OPTION).orElse(Kind.MERGE);
    }

    /**
     * Segments grey or RGB samples of up to 16 bits. There are as many regions as wanted, unless the picture has fewer
     * runs of equal pixels or the majority filter removes some.
     */
    public static Regions segment(Planes planes, Settings settings) {
        OptionalInt wanted = settings.integer(Option.REGIONS);
        LumaChroma tones = LumaChroma.of(planes);
        Regions regions =
                switch (kind(settings)) {
                    case MERGE -> RegionMerger.merge(planes, wanted.orElse(USUAL_REGIONS));
                    case WATERSHED -> WatershedSegmenter.segment(tones);
                    case SPLIT_MERGE -> SplitMergeSegmenter.segment(tones);
                    case ACTIVITY -> ActivitySegmenter.segment(tones);
                    case JSEG -> JsegSegmenter.segment(tones);
                };
        if (wanted.isPresent() && regions.count() > wanted.getAsInt()) {
            regions =
                    new RegionGraph(regions, tones).reduceTo(wanted.getAsInt()).regions();
        } else if (wanted.isPresent() && regions.count() < wanted.getAsInt()) {
            regions = subdivide(regions, planes, tones, wanted.getAsInt());
        }
        return smooth(regions, planes, settings);
    }

    /** Applies the majority filter if the settings ask for it, and gives the crumbs that it leaves to their neighbours. */
    public static Regions smooth(Regions regions, Planes planes, Settings settings) {
        OptionalInt side = settings.integer(Option.MAJORITY);
        if (side.isEmpty()) {
            return regions;
        }
        return new RegionGraph(MajorityFilter.apply(regions, side.getAsInt()), LumaChroma.of(planes))
                .absorbSmall(side.getAsInt() * side.getAsInt() / 2)
                .reduceTo(regions.count())
                .regions();
    }

    /** Keeps every contour, and adds the most useful of those that greedy merging finds. */
    private static Regions subdivide(Regions regions, Planes planes, LumaChroma tones, int wanted) {
        Regions pieces = regions.intersect(RegionMerger.merge(planes, wanted));
        return new RegionGraph(pieces, tones, RegionMeans.means(pieces, tones.channels()), regions)
                .reduceTo(wanted)
                .regions();
    }
}
