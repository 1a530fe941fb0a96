package org.intarsia.segment.growing;

import java.util.Arrays;
import org.intarsia.picture.Interruption;
import org.intarsia.region.Regions;
import org.intarsia.segment.morphology.LevelQueue;

/**
 * Grows markers until they fill the picture, always by the least reluctant pixel and never across a contour of an
 * earlier partition. An earlier region without a marker stays as it is.
 */
public final class Flood {
    private static final int CHECK_MASK = 0xFFFF;

    private final int width;
    private final int[] earlier;
    private final Affinity affinity;
    private final LevelQueue queue = new LevelQueue(Affinity.LEVELS);
    private final boolean[] decided;

    /** Each pixel's region or, until that is decided, the best that has offered itself. */
    private final int[] labels;

    private final short[] bestOffers;

    private Flood(Regions within, Affinity affinity) {
        this.width = within.width();
        this.earlier = within.ids();
        this.affinity = affinity;
        this.decided = new boolean[earlier.length];
        this.labels = new int[earlier.length];
        this.bestOffers = new short[earlier.length];
        Arrays.fill(bestOffers, (short) Affinity.LEVELS);
        Arrays.setAll(labels, pixel -> ~earlier[pixel]);
    }

    /** Grows by likeness to each region's mean; differences within one step count as equal. */
    public static Regions byMeans(LumaChroma tones, Markers markers, Regions within, int step) {
        return grow(markers, within, new MeanAffinity(tones, markers.zones().count(), step));
    }

    /** No marker may cross a contour of the earlier partition. */
    public static Regions grow(Markers markers, Regions within, Affinity affinity) {
        Flood flood = new Flood(within, affinity);
        flood.start(markers);
        flood.finish();
        return Regions.of(within.width(), within.height(), flood.labels);
    }

    private void start(Markers markers) {
        for (int pixel = 0; pixel < labels.length; pixel++) {
            if (markers.covers(pixel)) {
                labels[pixel] = markers.zones().ids()[pixel];
                decide(pixel);
            }
        }
        for (int pixel = 0; pixel < labels.length; pixel++) {
            if (decided[pixel]) {
                offerAround(pixel);
            }
        }
    }

    private void finish() {
        while (!queue.isEmpty()) {
            int pixel = queue.remove();
            if ((pixel & CHECK_MASK) == 0) {
                Interruption.check();
            }
            if (!decided[pixel]) {
                decide(pixel);
                offerAround(pixel);
            }
        }
    }

    private void decide(int pixel) {
        decided[pixel] = true;
        affinity.joined(pixel, labels[pixel]);
    }

    private void offerAround(int pixel) {
        int x = pixel % width;
        offer(pixel, x > 0 ? pixel - 1 : pixel);
        offer(pixel, x + 1 < width ? pixel + 1 : pixel);
        offer(pixel, pixel >= width ? pixel - width : pixel);
        offer(pixel, pixel + width < labels.length ? pixel + width : pixel);
    }

    private void offer(int from, int to) {
        if (!decided[to] && earlier[to] == earlier[from]) {
            int reluctance = affinity.reluctance(to, labels[from]);
            if (reluctance < bestOffers[to]) {
                bestOffers[to] = (short) reluctance;
                labels[to] = labels[from];
                queue.add(reluctance, to);
            }
        }
    }
}
