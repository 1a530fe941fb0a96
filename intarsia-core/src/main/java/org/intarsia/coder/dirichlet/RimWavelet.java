package org.intarsia.coder.dirichlet;

/**
 * The 9/7 wavelet of Cohen, Daubechies and Feauveau, in place on any length. The details of
 * level {@code k} end up at the odd multiples of 2^k, and the first entry, scaled to be a mean, stands for the rest.
 */
public final class RimWavelet {
    private static final double[] LIFTS = {-1.586134342059924, -0.052980118572961, 0.882911075530934, 0.443506852043971
    };
    private static final double LOW_GAIN = 1.230174104914001;

    /** The depth to which a ripple of the finest level reaches into a region, in pixels. It doubles with each level. */
    private static final double FINEST_REACH = 0.22;

    private RimWavelet() {}

    public static int levels(int length) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(length - 1);
    }

    /** About the squared error in the whole region for a unit of error in one coefficient. */
    public static double weight(Rims.Loop loop, int index) {
        if (index == 0) {
            return loop.pixels().length * (1 + loop.depth());
        }
        int spacing = Integer.lowestOneBit(index);
        return spacing / 2.0 * (1 + Math.min(loop.depth(), FINEST_REACH * spacing));
    }

    public static void forward(double[] values) {
        for (int level = 0; level < levels(values.length); level++) {
            for (int lift = 0; lift < LIFTS.length; lift++) {
                lift(values, 1 << level, lift, LIFTS[lift]);
            }
            scale(values, 1 << level, 1 / LOW_GAIN);
        }
    }

    public static void inverse(double[] values) {
        for (int level = levels(values.length) - 1; level >= 0; level--) {
            scale(values, 1 << level, LOW_GAIN);
            for (int lift = LIFTS.length - 1; lift >= 0; lift--) {
                lift(values, 1 << level, lift, -LIFTS[lift]);
            }
        }
    }

    /** The transpose of {@link #inverse}, which turns a gradient by values into one by coefficients. */
    public static void transposedInverse(double[] values) {
        for (int level = 0; level < levels(values.length); level++) {
            int step = 1 << level;
            for (int lift = 0; lift < LIFTS.length; lift++) {
                for (int i = lift % 2 == 0 ? step : 0; i < values.length; i += 2 * step) {
                    values[i >= step ? i - step : i + step] -= LIFTS[lift] * values[i];
                    values[i + step < values.length ? i + step : i - step] -= LIFTS[lift] * values[i];
                }
            }
            scale(values, step, LOW_GAIN);
        }
    }

    /** The ends are mirrored. */
    private static void lift(double[] values, int step, int lift, double amount) {
        for (int i = lift % 2 == 0 ? step : 0; i < values.length; i += 2 * step) {
            double before = values[i >= step ? i - step : i + step];
            double after = values[i + step < values.length ? i + step : i - step];
            values[i] += amount * (before + after);
        }
    }

    private static void scale(double[] values, int step, double low) {
        for (int i = 0; i < values.length; i += step) {
            values[i] *= (i & step) == 0 ? low : 1 / low;
        }
    }
}
