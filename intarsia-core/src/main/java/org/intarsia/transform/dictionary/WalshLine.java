package org.intarsia.transform.dictionary;

import java.util.Arrays;

/** The Walsh-Hadamard transform in sequency order, in which it is its own inverse. */
final class WalshLine implements LineTransform {
    private final int length;
    private final double scale;
    private final double[] scratch;

    /** Where the butterflies leave each function: at its Gray code, read backwards. */
    private final int[] places;

    WalshLine(int length) {
        this.length = length;
        scale = Math.sqrt(1.0 / length);
        scratch = new double[length];
        places = new int[length];
        Arrays.setAll(places, k -> Integer.reverse(k ^ (k >> 1)) >>> (Integer.numberOfLeadingZeros(length) + 1));
    }

    @Override
    public void forward(double[] line) {
        System.arraycopy(line, 0, scratch, 0, length);
        for (int span = 1; span < length; span *= 2) {
            for (int start = 0; start < length; start += 2 * span) {
                for (int i = start; i < start + span; i++) {
                    double other = scratch[i + span];
                    scratch[i + span] = scratch[i] - other;
                    scratch[i] += other;
                }
            }
        }
        for (int k = 0; k < length; k++) {
            line[k] = scratch[places[k]] * scale;
        }
    }

    @Override
    public void inverse(double[] line) {
        forward(line);
    }

    @Override
    public void energies(double[] line) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += line[i];
        }
        Arrays.fill(line, 0, length, sum / length);
    }
}
