package org.intarsia.segment.growing;

import org.intarsia.region.Regions;
import org.intarsia.segment.morphology.GreyImage;

/** Each region's area and the mean of some features of its pixels, kept up to date as regions join. */
public final class RegionMeans {
    private final int features;
    private final int[] areas;
    private final double[] sums;

    private RegionMeans(Regions regions, int features) {
        this.features = features;
        this.areas = regions.areas();
        this.sums = new double[regions.count() * features];
    }

    /** The mean of each channel. */
    public static RegionMeans means(Regions regions, GreyImage... channels) {
        RegionMeans traits = new RegionMeans(regions, channels.length);
        int[] ids = regions.ids();
        for (int c = 0; c < channels.length; c++) {
            for (int pixel = 0; pixel < ids.length; pixel++) {
                traits.sums[ids[pixel] * channels.length + c] += channels[c].levels()[pixel];
            }
        }
        return traits;
    }

    /** The share of each class. */
    public static RegionMeans histograms(Regions regions, int[] classes, int classCount) {
        RegionMeans traits = new RegionMeans(regions, classCount);
        int[] ids = regions.ids();
        for (int pixel = 0; pixel < ids.length; pixel++) {
            traits.sums[ids[pixel] * classCount + classes[pixel]]++;
        }
        return traits;
    }

    int area(int region) {
        return areas[region];
    }

    double distance(int first, int second) {
        double squares = 0;
        for (int f = 0; f < features; f++) {
            double difference = sums[first * features + f] / areas[first] - sums[second * features + f] / areas[second];
            squares += difference * difference;
        }
        return Math.sqrt(squares);
    }

    /** The squared error that one mean for both regions would add. */
    double addedError(int first, int second) {
        double distance = distance(first, second);
        return distance * distance * areas[first] * areas[second] / (areas[first] + areas[second]);
    }

    void join(int kept, int absorbed) {
        areas[kept] += areas[absorbed];
        for (int f = 0; f < features; f++) {
            sums[kept * features + f] += sums[absorbed * features + f];
        }
    }
}
