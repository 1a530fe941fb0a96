package org.intarsia.surface;

import java.util.Arrays;

/** The squared error that the best polynomial of each order leaves in a region. One instance is reused. */
public final class OrderErrors {
    /** An order is tried only where each of its terms has this many pixels, since it never pays below that. */
    private static final double PIXELS_PER_TERM = 2;

    private final Cholesky cholesky = new Cholesky();
    private final double[] gains = new double[Terms.COUNT];
    private final int maxOrder;

    public OrderErrors(int maxOrder) {
        this.maxOrder = maxOrder;
    }

    /** Writes the errors of the orders from 0 to the highest, summed over the channels. */
    public void measure(Moments moments, double[] errors, int at) {
        int tried = maxOrder;
        while (tried > 0 && moments.weight() < PIXELS_PER_TERM * Terms.upTo(tried)) {
            tried--;
        }
        cholesky.factor(moments, Terms.upTo(tried), Cholesky.STABILITY);
        Arrays.fill(gains, 0);
        for (int channel = 0; channel < moments.channels(); channel++) {
            cholesky.addGains(moments, channel, gains);
        }
        double error = moments.squares();
        for (int order = 0; order <= maxOrder; order++) {
            for (int term = Terms.upTo(order - 1); term < Terms.upTo(order); term++) {
                error -= gains[term];
            }
            errors[at + order] = Math.max(0, error);
        }
    }
}
