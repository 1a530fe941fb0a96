package org.intarsia.segment.growing;

import org.intarsia.segment.morphology.GreyImage;

/** A pixel joins the region whose running mean is nearest, under a threshold that rises in steps. */
final class MeanAffinity implements Affinity {
    private final GreyImage[] channels;
    private final int step;
    private final int[] areas;
    private final long[] sums;

    MeanAffinity(LumaChroma tones, int regions, int step) {
        this.channels = tones.channels();
        this.step = step;
        this.areas = new int[regions];
        this.sums = new long[regions * channels.length];
    }

    @Override
    public int reluctance(int pixel, int region) {
        double share = 1.0 / areas[region];
        double squares = 0;
        for (int c = 0; c < channels.length; c++) {
            double difference = channels[c].levels()[pixel] - sums[region * channels.length + c] * share;
            squares += difference * difference;
        }
        return Math.min(LEVELS - 1, (int) (Math.sqrt(squares) / step));
    }

    @Override
    public void joined(int pixel, int region) {
        areas[region]++;
        for (int c = 0; c < channels.length; c++) {
            sums[region * channels.length + c] += channels[c].levels()[pixel];
        }
    }
}
