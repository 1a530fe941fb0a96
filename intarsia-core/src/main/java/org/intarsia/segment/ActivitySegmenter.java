package org.intarsia.segment;

import static org.intarsia.segment.Thresholds.CONTRAST;

import java.util.Arrays;
import org.intarsia.region.RegionPixels;
import org.intarsia.region.Regions;
import org.intarsia.segment.growing.Flood;
import org.intarsia.segment.growing.LumaChroma;
import org.intarsia.segment.growing.Markers;
import org.intarsia.segment.growing.RegionGraph;
import org.intarsia.segment.morphology.GreyImage;

/**
 * Zhao's own segmenter: markers are the zones that are flat or textured by their local activity. Large uneven regions
 * are searched again after histogram equalisation, and keep the new contours if those explain enough.
 */
final class ActivitySegmenter {
    private static final int FIRST_WINDOW = 5;
    private static final int SECOND_WINDOW = 3;

    /** An active band narrower than this is an edge, not a texture. */
    private static final int TEXTURE_WIDTH = 9;

    /** A region is refined if this share of the picture is flat in it, yet its tones stray by more than T. */
    private static final double LARGE_SHARE = 0.02;

    /** A refinement stands if it leaves at most this share of the region's squared error. */
    private static final double ERROR_LEFT = 0.7;

    private static final int UNDECIDED = 0;
    private static final int FLAT = 1;
    private static final int TEXTURE = 2;

    private ActivitySegmenter() {}

    static Regions segment(LumaChroma tones) {
        LumaChroma simple = tones.map(channel -> channel.openCloseByReconstruction(FIRST_WINDOW));
        Regions whole = Regions.single(tones.width(), tones.height());
        int[] kinds = classify(simple);
        Regions grown = Flood.byMeans(simple, markers(kinds, simple, whole), whole, 1);
        Regions refined = refine(simple, grown, kinds);
        // Simplification may level only part of a texture; the parts still agree in their local means.
        LumaChroma blurred = tones.map(channel -> channel.average(TEXTURE_WIDTH));
        return Thresholds.tidy(
                new RegionGraph(refined, blurred).joinAlike(CONTRAST).regions(), simple);
    }

    private static int[] classify(LumaChroma simple) {
        GreyImage classes = LocalActivity.classes(simple, 1).openCloseByReconstruction(SECOND_WINDOW);
        GreyImage active = classes.map(activity -> activity == LocalActivity.FLAT ? 0 : 1);
        int leastArea = Math.max(TEXTURE_WIDTH * TEXTURE_WIDTH, Thresholds.leastArea(simple));
        GreyImage busy = withoutLulls(active, leastArea);
        GreyImage textured = busy.erode(TEXTURE_WIDTH);
        // Where one texture meets another, only the local means show the edge.
        GreyImage coarse = LocalActivity.classes(
                simple.map(channel -> channel.average(TEXTURE_WIDTH).average(TEXTURE_WIDTH)), TEXTURE_WIDTH / 2);
        int[] kinds = new int[simple.pixels()];
        Arrays.setAll(kinds, pixel -> {
            if (textured.levels()[pixel] != 0 && coarse.levels()[pixel] <= LocalActivity.LOW) {
                return TEXTURE;
            }
            return busy.levels()[pixel] == 0 ? FLAT : UNDECIDED;
        });
        return kinds;
    }

    private static Markers markers(int[] kinds, LumaChroma simple, Regions within) {
        Regions zones = Regions.of(simple.width(), simple.height(), kinds).intersect(within);
        return Markers.large(zones, Math.max(Thresholds.SEED_AREA, Thresholds.leastArea(simple) / 2))
                .having(pixel -> kinds[pixel] != UNDECIDED);
    }

    /** Small flat patches are part of the texture around them. */
    private static GreyImage withoutLulls(GreyImage active, int leastArea) {
        Regions zones = Regions.of(active.width(), active.height(), active.levels());
        int[] areas = zones.areas();
        return active.combine(active.with(zones.ids()), (level, zone) -> areas[zone] < leastArea ? 1 : level);
    }

    private static Regions refine(LumaChroma simple, Regions regions, int[] kinds) {
        int[] ids = regions.ids();
        int[] areas = regions.areas();
        double[] errors = errors(simple.residue(regions), regions);
        int[] flatAreas = new int[areas.length];
        for (int pixel = 0; pixel < ids.length; pixel++) {
            flatAreas[ids[pixel]] += kinds[pixel] == FLAT ? 1 : 0;
        }
        boolean[] uneven = new boolean[regions.count()];
        boolean any = false;
        for (int region = 0; region < uneven.length; region++) {
            uneven[region] = flatAreas[region] >= LARGE_SHARE * ids.length
                    && errors[region] > (double) areas[region] * CONTRAST * CONTRAST;
            any |= uneven[region];
        }
        if (!any) {
            return regions;
        }
        RegionPixels pixels = new RegionPixels(regions);
        LumaChroma stretched = simple.map(
                channel -> Equaliser.equalise(channel, pixels, uneven).openCloseByReconstruction(SECOND_WINDOW));
        Markers markers = markers(classify(stretched), stretched, regions).having(pixel -> uneven[ids[pixel]]);
        Regions split = Flood.byMeans(simple, markers, regions, 1);
        double[] left = errors(simple.residue(split), regions);
        int[] labels = new int[ids.length];
        Arrays.setAll(
                labels,
                pixel -> left[ids[pixel]] <= ERROR_LEFT * errors[ids[pixel]] ? split.ids()[pixel] : ~ids[pixel]);
        return Regions.of(regions.width(), regions.height(), labels);
    }

    private static double[] errors(LumaChroma residue, Regions regions) {
        double[] errors = new double[regions.count()];
        for (int pixel = 0; pixel < residue.pixels(); pixel++) {
            double error = residue.magnitude(pixel);
            errors[regions.ids()[pixel]] += error * error;
        }
        return errors;
    }
}
