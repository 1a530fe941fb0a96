package org.intarsia.encode.lossy;

import org.intarsia.entropy.Logarithm;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Planes;
import org.intarsia.surface.Signal;
import org.jspecify.annotations.Nullable;

/**
 * A quick forecast of what a block transform can do with a signal, from the sizes of the Walsh-Hadamard coefficients of
 * its 8x8 blocks. It knows nothing of prediction or of larger blocks, so it serves to compare, not to measure.
 */
final class TransformCost {
    private static final int SIDE = 8;

    /** The bits of a coefficient whose square is the price of a bit. */
    private static final double BASE_BITS = 4;

    private static final double BITS_PER_OCTAVE = 0.7;

    /** For each binary exponent of a coefficient's square, how many there are and the sum of their squares. */
    private final long[] counts = new long[Long.SIZE];

    private final double[] squares = new double[Long.SIZE];

    /** Blocks' means are left out, since prediction takes most of them. */
    private TransformCost(Signal signal, @Nullable Signal base) {
        float[] block = new float[SIDE * SIDE];
        for (int top = 0; top + SIDE <= signal.height(); top += SIDE) {
            Interruption.check();
            for (int left = 0; left + SIDE <= signal.width(); left += SIDE) {
                for (int c = 0; c < signal.channels().length; c++) {
                    for (int i = 0; i < block.length; i++) {
                        int pixel = (top + i / SIDE) * signal.width() + left + i % SIDE;
                        float value = signal.channels()[c][pixel];
                        block[i] = base == null ? value : signal.weight(pixel) * (value - base.channels()[c][pixel]);
                    }
                    count(block);
                }
            }
        }
    }

    static TransformCost of(Signal signal) {
        return new TransformCost(signal, null);
    }

    static TransformCost ofResidual(Signal signal, Planes base) {
        return new TransformCost(signal, Signal.of(base, null));
    }

    /** Squared error + lambda * bits. */
    double at(double lambda) {
        double cost = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            if (counts[bin] > 0) {
                double octaves = Logarithm.log2(squares[bin] / (double) counts[bin] / lambda);
                cost += Math.min(
                        squares[bin],
                        (double) counts[bin] * lambda * (BASE_BITS + BITS_PER_OCTAVE * Math.max(0, octaves)));
            }
        }
        return cost;
    }

    /** By how much coding the coefficients beats leaving them out. */
    double gainAt(double lambda) {
        return at(Double.POSITIVE_INFINITY) - at(lambda);
    }

    private void count(float[] block) {
        for (int span = 1; span < block.length; span *= 2) {
            for (int from = 0; from < block.length; from += 2 * span) {
                for (int i = from; i < from + span; i++) {
                    float difference = block[i] - block[i + span];
                    block[i] += block[i + span];
                    block[i + span] = difference;
                }
            }
        }
        for (int i = 1; i < block.length; i++) {
            float square = block[i] * block[i];
            if (square >= 1) {
                counts[Math.getExponent(square)]++;
                squares[Math.getExponent(square)] += square / block.length;
            }
        }
    }
}
