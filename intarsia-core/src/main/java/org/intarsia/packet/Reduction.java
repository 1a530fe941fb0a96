package org.intarsia.packet;

import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/**
 * A picture made smaller by a power of two, and the way back. A continuous one is reduced to the means of squares and
 * enlarged by cubics; any other keeps the corner of each square and is enlarged by repetition.
 *
 * @param shift the logarithm of the factor
 */
public record Reduction(Layout full, int shift, boolean continuous) {
    static final int MAX_SHIFT = 31;

    private static final int TAPS = 4;

    /** The least reduction that leaves no side longer than this. */
    public static Reduction toAtMost(Layout full, int side, boolean continuous) {
        int shift = 0;
        while ((Math.max(full.width(), full.height()) - 1) >> shift >= side) {
            shift++;
        }
        return new Reduction(full, shift, continuous);
    }

    public Reduction withShift(int other) {
        return new Reduction(full, other, continuous);
    }

    public Layout reduced() {
        return full.withSize(((full.width() - 1) >> shift) + 1, ((full.height() - 1) >> shift) + 1);
    }

    /** Where a reduced row or column lies in the full picture. */
    double centre(int index) {
        return continuous ? (index + 0.5) * factor() - 0.5 : index * factor();
    }

    public Samples reduce(Samples picture) {
        Samples small = new Samples(reduced());
        int width = small.layout().width();
        int channels = full.channels();
        long side = continuous ? 1L << shift : 1;
        for (int at = 0; at < small.count(); at++) {
            int left = (at / channels % width) << shift;
            int top = (at / channels / width) << shift;
            int right = (int) Math.min(full.width(), left + side);
            int bottom = (int) Math.min(full.height(), top + side);
            long sum = 0;
            for (int y = top; y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    sum += picture.get((y * full.width() + x) * channels + at % channels);
                }
            }
            long count = (long) (right - left) * (bottom - top);
            small.set(at, (int) ((sum + count / 2) / count));
        }
        return small;
    }

    Samples enlarge(Samples small) {
        if (shift == 0) {
            return small;
        }
        Samples picture = new Samples(full);
        for (int y = 0; y < full.height(); y++) {
            Interruption.check();
            if (continuous) {
                interpolateRow(small, y, picture);
            } else {
                repeatRow(small, y, picture);
            }
        }
        return picture;
    }

    private void repeatRow(Samples small, int y, Samples picture) {
        int channels = full.channels();
        int row = nearest(y, small.layout().height()) * small.layout().width();
        for (int x = 0; x < full.width(); x++) {
            int source = row + nearest(x, small.layout().width());
            for (int c = 0; c < channels; c++) {
                picture.set((y * full.width() + x) * channels + c, small.get(source * channels + c));
            }
        }
    }

    private int nearest(int position, int length) {
        return (int) Math.min(length - 1, Math.round(position / factor()));
    }

    private void interpolateRow(Samples small, int y, Samples picture) {
        int channels = full.channels();
        int width = small.layout().width();
        double[] weights = new double[TAPS];
        double[] line = new double[width * channels];
        int top = cubic(y, weights);
        for (int tap = 0; tap < TAPS; tap++) {
            int start = within(top + tap, small.layout().height()) * line.length;
            for (int i = 0; i < line.length; i++) {
                line[i] += weights[tap] * small.get(start + i);
            }
        }
        for (int x = 0; x < full.width(); x++) {
            int left = cubic(x, weights);
            for (int c = 0; c < channels; c++) {
                double sum = 0;
                for (int tap = 0; tap < TAPS; tap++) {
                    sum += weights[tap] * line[within(left + tap, width) * channels + c];
                }
                picture.set((y * full.width() + x) * channels + c, within((int) Math.round(sum), full.maxValue() + 1));
            }
        }
    }

    /** Writes the Catmull-Rom weights for a position, and returns the index of the first. */
    private int cubic(int position, double[] weights) {
        double at = (position + 0.5) / factor() - 0.5;
        double t = at - Math.floor(at);
        weights[0] = ((2 - t) * t - 1) * t / 2;
        weights[1] = ((3 * t - 5) * t * t + 2) / 2;
        weights[2] = ((4 - 3 * t) * t + 1) * t / 2;
        weights[3] = (t - 1) * t * t / 2;
        return (int) Math.floor(at) - 1;
    }

    private static int within(int index, int length) {
        return Math.max(0, Math.min(length - 1, index));
    }

    private double factor() {
        return (double) (1L << shift);
    }
}
