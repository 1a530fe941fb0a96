package org.intarsia.bench.papers;

import static org.intarsia.cli.text.Words.fixed;

/** Pools the errors of 8-bit samples over several trials. */
final class SquaredErrors {
    private static final double PEAK = 255;

    private double sum;
    private long count;

    /** The guess is first held to the samples' range. */
    void add(int truth, double guess) {
        double error = truth - Math.max(0, Math.min(PEAK, guess));
        sum += error * error;
        count++;
    }

    /** Adds the samples at which the mask is not 0. */
    void add(int[] truth, int[] guess, int[] mask) {
        for (int i = 0; i < mask.length; i++) {
            if (mask[i] != 0) {
                add(truth[i], guess[i]);
            }
        }
    }

    /** A dash if there were no samples. */
    String decibels() {
        return count == 0 ? "-" : sum == 0 ? "exact" : fixed(10 * Math.log10(PEAK * PEAK * (double) count / sum), 2);
    }
}
