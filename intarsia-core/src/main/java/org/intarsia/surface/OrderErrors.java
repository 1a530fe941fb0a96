package org.intarsia.surface;

import java.util.Arrays;

/** The squared error that the best polynomial of each order leaves in a region. One instance is reused. */
public final class OrderErrors {
    /** An order is tried only where each of its terms has this many pixels, since it never pays below that. */
    private static final double PIXELS_PER_TERM = 2;

    /** Stricter than the coder's, or a strip two pixels wide would pass the step of an edge for a slope. */
    private static final double STABILITY = 0.5;

    private final Cholesky cholesky = new Cholesky();
    private final double[] gains = new double[Terms.COUNT];
    private final double[] scratch = new double[Terms.MAX_ORDER + 1];
    private final int maxOrder;
    private double leftByBest;

    public OrderErrors(int maxOrder) {
        this.maxOrder = maxOrder;
    }

    /** The order of least error, when each term costs this much. */
    public int bestOrder(Moments moments, double perTerm) {
        measure(moments, scratch, 0);
        int best = 0;
        for (int order = 1; order <= maxOrder; order++) {
            if (scratch[best] - scratch[order] > perTerm * (Terms.upTo(order) - Terms.upTo(best))) {
                best = order;
            }
        }
        leftByBest = scratch[best];
        return best;
    }

    /** The error of the order that {@link #bestOrder} last returned. */
    public double leftByBest() {
        return leftByBest;
    }

    /** Writes the errors of the orders from 0 to the highest, summed over the channels. */
    public void measure(Moments moments, double[] errors, int at) {
        int tried = maxOrder;
        while (tried > 0 && moments.weight() < PIXELS_PER_TERM * Terms.upTo(tried)) {
            tried--;
        }
        cholesky.factor(moments, Terms.upTo(tried), STABILITY);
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
