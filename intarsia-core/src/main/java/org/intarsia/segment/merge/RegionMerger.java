package org.intarsia.segment.merge;

import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.surface.Signal;
import org.intarsia.surface.Terms;

/**
 * Ausbeck's greedy region growing. It starts from the runs of equal pixels and always merges where the least error is
 * added for each bit saved on contours and polynomials.
 *
 * @param keepsJumps whether neighbours with one of the {@link DepthJumps} between them are never put in one region
 */
public record RegionMerger(Signal signal, MergeCosts costs, boolean keepsJumps) {

    /** While regions average fewer pixels than this they are modelled by their means, which bounds time and memory. */
    private static final int POLYNOMIAL_AREA = 12;

    private static final int ALWAYS_AFFORDABLE = 1 << 15;

    /** A partition into this many regions, or into the runs of equal pixels if those are fewer. */
    public static Regions merge(Planes planes, int regions) {
        MergeCosts costs = MergeCosts.usual(Terms.MAX_ORDER, planes.channels());
        return new RegionMerger(Signal.of(planes, null), costs, false).history().withCount(regions);
    }

    /** Every merger, down to one region or to those that jumps keep apart. */
    public MergeHistory history() {
        Regions zones = flatZones();
        MergeHistory history = canModel(zones)
                ? new MergeHistory(zones)
                : merger(zones, new MeanModel(signal, zones, costs)).run(mostModelled(), Double.MAX_VALUE);
        Regions grown = history.end();
        if (canModel(grown)) {
            history.append(
                    merger(grown, new PolynomialModel(signal, grown, costs)).run(1, Double.MAX_VALUE));
        }
        return history;
    }

    /** Makes the mergers in a given partition that pay at this price of a bit. It must be one that it can model. */
    public Regions mergeFurther(Regions regions, double lambda) {
        return merger(regions, new PolynomialModel(signal, regions, costs))
                .run(1, lambda)
                .end();
    }

    /** Whether the regions are few enough to keep the moments of each. */
    public boolean canModel(Regions regions) {
        return regions.count() <= mostModelled();
    }

    private int mostModelled() {
        return Math.max(ALWAYS_AFFORDABLE, signal.width() * signal.height() / POLYNOMIAL_AREA);
    }

    private GreedyMerger merger(Regions start, RegionModel model) {
        return new GreedyMerger(start, model, new Barriers(signal, start, keepsJumps));
    }

    private Regions flatZones() {
        Regions zones = zonesOf(signal.channels()[0]);
        for (int c = 1; c < signal.channels().length; c++) {
            zones = zones.intersect(zonesOf(signal.channels()[c]));
        }
        return zones;
    }

    private Regions zonesOf(float[] channel) {
        int[] values = new int[channel.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.floatToIntBits(channel[i]);
        }
        return Regions.of(signal.width(), signal.height(), values);
    }
}
