package org.intarsia.segment.merge;

import org.intarsia.region.Regions;
import org.intarsia.surface.Signal;

/** Each region is its mean. That is all that a region of a few pixels needs, and is small enough for millions. */
final class MeanModel implements RegionModel {
    private final MergeCosts costs;
    private final int stride;

    /** For each region, its weight and then each channel's mean. */
    private final float[] regions;

    MeanModel(Signal signal, Regions flatZones, MergeCosts costs) {
        float[][] channels = signal.channels();
        int[] ids = flatZones.ids();
        this.costs = costs;
        this.stride = channels.length + 1;
        this.regions = new float[flatZones.count() * stride];
        for (int i = 0; i < ids.length; i++) {
            regions[ids[i] * stride] += signal.weight(i);
            for (int c = 0; c < channels.length; c++) {
                regions[ids[i] * stride + 1 + c] = channels[c][i];
            }
        }
    }

    @Override
    public double breakEven(int first, int second, int cracks) {
        double distance = 0;
        for (int c = 1; c < stride; c++) {
            double difference = regions[first * stride + c] - regions[second * stride + c];
            distance += difference * difference;
        }
        double addedError = distance * regions[first * stride] * share(second, first);
        return addedError / (costs.perRegion() + costs.perCrack() * cracks);
    }

    @Override
    public void merge(int kept, int absorbed) {
        float share = share(absorbed, kept);
        for (int c = 1; c < stride; c++) {
            regions[kept * stride + c] += share * (regions[absorbed * stride + c] - regions[kept * stride + c]);
        }
        regions[kept * stride] += regions[absorbed * stride];
    }

    private float share(int region, int other) {
        float weight = regions[region * stride];
        return weight == 0 ? 0 : weight / (weight + regions[other * stride]);
    }
}
