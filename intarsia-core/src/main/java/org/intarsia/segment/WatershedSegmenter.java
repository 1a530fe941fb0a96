package org.intarsia.segment;

import java.util.Arrays;
import org.intarsia.region.Regions;
import org.intarsia.segment.growing.Flood;
import org.intarsia.segment.growing.LumaChroma;
import org.intarsia.segment.growing.Markers;
import org.intarsia.segment.morphology.GreyImage;

/**
 * Hierarchical synthesis by analysis, as Zhao gives it. Each level simplifies what the regions' means leave
 * unexplained, takes its flat zones as markers and floods from them: three levels by size, then one by contrast.
 */
final class WatershedSegmenter {
    /** The picture's mean side over the window's, for each level by size. */
    private static final int[] WINDOWS_ACROSS = {12, 24, 48};

    private static final int LEAST_WINDOW = 3;

    /** The h of the last level. */
    private static final int CONTRAST = 20;

    private WatershedSegmenter() {}

    static Regions segment(LumaChroma tones) {
        Regions regions = Regions.single(tones.width(), tones.height());
        int window = LEAST_WINDOW;
        for (int across : WINDOWS_ACROSS) {
            window = Math.max(LEAST_WINDOW, (int) Math.sqrt(tones.pixels()) / across);
            regions = Flood.byMeans(tones, bySize(tones.residue(regions), regions, window), regions, 1);
        }
        Markers contrasting = byContrast(tones.residue(regions), regions, window, Thresholds.leastArea(tones) / 2);
        regions = Flood.byMeans(tones, contrasting, regions, 1);
        return Thresholds.tidy(regions, tones.map(channel -> channel.openCloseByReconstruction(2 * LEAST_WINDOW)));
    }

    private static Markers bySize(LumaChroma residue, Regions regions, int window) {
        LumaChroma simple = residue.map(channel -> channel.openCloseByReconstruction(window));
        return Markers.large(simple.flatZones().intersect(regions), window * window);
    }

    /** The zones that lost a whole h, and beside them the large ones that they stand out from. */
    private static Markers byContrast(LumaChroma residue, Regions regions, int window, int leastArea) {
        LumaChroma cut = residue.map(channel -> channel.hMaxima(CONTRAST));
        LumaChroma simple = cut.map(channel -> channel.hMinima(CONTRAST));
        Regions zones = simple.flatZones().intersect(regions);
        return Markers.large(zones, leastArea)
                .having(pixel -> lostAll(residue, cut, pixel) || lostAll(simple, cut, pixel))
                .or(Markers.large(zones, window * window))
                .or(largestOfEach(zones, regions));
    }

    private static boolean lostAll(LumaChroma higher, LumaChroma lower, int pixel) {
        for (int c = 0; c < higher.channels().length; c++) {
            GreyImage channel = higher.channels()[c];
            if (channel.levels()[pixel] - lower.channels()[c].levels()[pixel] == CONTRAST) {
                return true;
            }
        }
        return false;
    }

    private static Markers largestOfEach(Regions zones, Regions regions) {
        int[] areas = zones.areas();
        int[] largest = new int[regions.count()];
        Arrays.fill(largest, -1);
        for (int pixel = 0; pixel < zones.ids().length; pixel++) {
            int zone = zones.ids()[pixel];
            int region = regions.ids()[pixel];
            if (largest[region] < 0 || areas[zone] > areas[largest[region]]) {
                largest[region] = zone;
            }
        }
        boolean[] chosen = new boolean[areas.length];
        for (int zone : largest) {
            chosen[zone] = true;
        }
        return new Markers(zones, chosen);
    }
}
