package org.intarsia.model;

import static org.intarsia.linalg.RowArithmetic.BATCH;

import java.util.Arrays;
import org.intarsia.linalg.RowArithmetic;

/** A layer of a network, as one row of weights for each input. Only the inputs that were added cost any time. */
public final class DenseLayer {
    /** A row learns faster while it is new to the picture. */
    private static final float FIRST_EAGERNESS = 2;

    private static final float EAGERNESS_KEPT = 0.999f;

    private final RowArithmetic arithmetic;
    private final float[][] rows;
    private final float[] eagerness;
    private final int[] inputs;
    private final float[] amounts;
    private final float[] steps;
    private final int padding;
    private int count;

    public DenseLayer(float[][] weights, RowArithmetic arithmetic) {
        this.arithmetic = arithmetic;
        padding = weights.length;
        rows = Arrays.copyOf(weights, padding + 1);
        rows[padding] = new float[weights[0].length];
        eagerness = new float[padding + 1];
        Arrays.fill(eagerness, FIRST_EAGERNESS);
        inputs = new int[padding + BATCH];
        amounts = new float[padding + BATCH];
        steps = new float[padding + BATCH];
    }

    public void clear() {
        count = 0;
    }

    public void add(int input, float amount) {
        inputs[count] = input;
        amounts[count++] = amount;
    }

    /** Adds the inputs' weighted rows to the sums. */
    public void accumulate(float[] sums) {
        for (int k = count; k < count + BATCH; k++) {
            inputs[k] = padding;
            amounts[k] = 0;
        }
        arithmetic.accumulate(rows, inputs, amounts, count, sums);
    }

    /** Moves the rows of the last {@link #accumulate} along a direction. */
    public void learn(float[] direction, float rate) {
        int even = count + count % 2;
        for (int k = 0; k < even; k++) {
            float eager = eagerness[inputs[k]];
            eagerness[inputs[k]] = 1 + (eager - 1) * EAGERNESS_KEPT;
            steps[k] = rate * eager * amounts[k];
        }
        arithmetic.move(rows, inputs, steps, even, direction);
    }

    /** How much the sums move along a direction when an input grows. */
    public float sensitivity(int input, float[] direction) {
        return dot(rows[input], direction);
    }

    /** The lengths are a multiple of four. */
    public static float dot(float[] first, float[] second) {
        float sum0 = 0;
        float sum1 = 0;
        float sum2 = 0;
        float sum3 = 0;
        for (int i = 0; i < first.length - 3; i += 4) {
            sum0 += first[i] * second[i];
            sum1 += first[i + 1] * second[i + 1];
            sum2 += first[i + 2] * second[i + 2];
            sum3 += first[i + 3] * second[i + 3];
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }

    public static void addScaled(float[] target, float amount, float[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += amount * source[i];
        }
    }
}
