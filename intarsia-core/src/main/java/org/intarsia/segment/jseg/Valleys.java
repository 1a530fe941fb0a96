package org.intarsia.segment.jseg;

import java.util.Arrays;
import org.intarsia.region.Regions;
import org.intarsia.segment.growing.Markers;

/** Finds the seeds in a J-image. Each region takes the threshold, near its mean J, that gives it the most. */
final class Valleys {
    /** The thresholds tried, in standard deviations from the mean. */
    private static final double[] OFFSETS = {0.4, 0.2, 0, -0.2, -0.4, -0.6};

    private Valleys() {}

    static Markers find(float[] values, Regions regions, int leastArea) {
        int[] ids = regions.ids();
        int[] areas = regions.areas();
        double[] means = new double[areas.length];
        double[] squares = new double[areas.length];
        for (int pixel = 0; pixel < ids.length; pixel++) {
            means[ids[pixel]] += (double) values[pixel] / areas[ids[pixel]];
            squares[ids[pixel]] += (double) values[pixel] * values[pixel] / areas[ids[pixel]];
        }
        double[] best = new double[areas.length];
        int[] most = new int[areas.length];
        double[] thresholds = new double[areas.length];
        for (double offset : OFFSETS) {
            Arrays.setAll(
                    thresholds, r -> means[r] + offset * Math.sqrt(Math.max(0, squares[r] - means[r] * means[r])));
            int[] seeds = seedsOfEach(below(values, thresholds, regions, leastArea), regions);
            for (int region = 0; region < seeds.length; region++) {
                if (seeds[region] > most[region]) {
                    most[region] = seeds[region];
                    best[region] = thresholds[region];
                }
            }
        }
        return below(values, best, regions, leastArea);
    }

    private static Markers below(float[] values, double[] thresholds, Regions regions, int leastArea) {
        int[] ids = regions.ids();
        int[] labels = new int[ids.length];
        for (int pixel = 0; pixel < ids.length; pixel++) {
            labels[pixel] = values[pixel] <= thresholds[ids[pixel]] ? ids[pixel] : -1;
        }
        return Markers.large(Regions.of(regions.width(), regions.height(), labels), leastArea)
                .having(pixel -> labels[pixel] >= 0);
    }

    private static int[] seedsOfEach(Markers markers, Regions regions) {
        int[] seeds = new int[regions.count()];
        int[] zones = markers.zones().ids();
        int next = 0;
        for (int pixel = 0; pixel < zones.length; pixel++) {
            if (zones[pixel] == next && markers.chosen()[next++]) {
                seeds[regions.ids()[pixel]]++;
            }
        }
        return seeds;
    }
}
