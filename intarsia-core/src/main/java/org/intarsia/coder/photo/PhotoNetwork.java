package org.intarsia.coder.photo;

import java.util.Random;

/**
 * Learns two numbers, a shift of the prediction and a stretch of its spread, by gradient descent as samples are coded.
 * The shift is linear in the signed inputs, which come first, and the stretch in the others; a hidden layer of rectified
 * units, which may be empty, sees all inputs and adds to both.
 */
final class PhotoNetwork {
    private static final float LINEAR_SHIFT_RATE = 0.0005f;
    private static final float LINEAR_STRETCH_RATE = 0.0005f;
    private static final float HIDDEN_RATE = 0.01f;
    private static final float OUTPUT_RATE = 0.0005f;
    private static final float EARLY_BOOST = 3;
    private static final float EARLY_SAMPLES = 10000;
    private static final float HIDDEN_START = 0.4f;
    private static final float OUTPUT_START = 0.1f;
    private static final int GROUP = 4;

    final float[] inputs;
    private final int signed;
    private final float[] linear;
    private final float[][] hidden;
    private final float[] toShift;
    private final float[] toStretch;
    private final float[] activations;
    private float shift;
    private float stretch;
    private int seen;

    /** The number of hidden units is a multiple of four. */
    PhotoNetwork(int signed, int inputCount, int units) {
        this.signed = signed;
        inputs = new float[inputCount];
        linear = new float[inputCount];
        hidden = new float[units][inputCount];
        toShift = new float[units];
        toStretch = new float[units];
        activations = new float[units];
        Random random = new Random(1);
        for (int unit = 0; unit < units; unit++) {
            for (int i = 0; i < inputCount; i++) {
                hidden[unit][i] = (random.nextFloat() - 0.5f) * HIDDEN_START;
            }
            toShift[unit] = (random.nextFloat() - 0.5f) * OUTPUT_START;
            toStretch[unit] = (random.nextFloat() - 0.5f) * OUTPUT_START;
        }
    }

    float shift() {
        return shift;
    }

    float stretch() {
        return stretch;
    }

    void run() {
        float shiftSum = dot(0, signed);
        float stretchSum = dot(signed, inputs.length);
        for (int unit = 0; unit < hidden.length; unit += GROUP) {
            activate(unit);
        }
        for (int unit = 0; unit < hidden.length; unit++) {
            shiftSum += toShift[unit] * activations[unit];
            stretchSum += toStretch[unit] * activations[unit];
        }
        shift = shiftSum;
        stretch = stretchSum;
    }

    /** Takes a step along the slopes of the log likelihood with respect to the two outputs. */
    void learn(float shiftSlope, float stretchSlope) {
        float boost = 1 + EARLY_BOOST * EARLY_SAMPLES / (EARLY_SAMPLES + seen++);
        float shiftStep = boost * shiftSlope;
        float stretchStep = boost * stretchSlope;
        addInputs(linear, 0, signed, LINEAR_SHIFT_RATE * shiftStep);
        addInputs(linear, signed, inputs.length, LINEAR_STRETCH_RATE * stretchStep);
        for (int unit = 0; unit < hidden.length; unit++) {
            float activation = activations[unit];
            if (activation > 0) {
                float slope = shiftStep * toShift[unit] + stretchStep * toStretch[unit];
                toShift[unit] += OUTPUT_RATE * shiftStep * activation;
                toStretch[unit] += OUTPUT_RATE * stretchStep * activation;
                addInputs(hidden[unit], 0, inputs.length, HIDDEN_RATE * slope);
            }
        }
    }

    private float dot(int from, int to) {
        float sum = 0;
        for (int i = from; i < to; i++) {
            sum += linear[i] * inputs[i];
        }
        return sum;
    }

    /** Four sums at once, so that none waits for its own last addition. */
    private void activate(int unit) {
        float[] first = hidden[unit];
        float[] second = hidden[unit + 1];
        float[] third = hidden[unit + 2];
        float[] fourth = hidden[unit + 3];
        float sum0 = 0;
        float sum1 = 0;
        float sum2 = 0;
        float sum3 = 0;
        for (int i = 0; i < inputs.length; i++) {
            float input = inputs[i];
            sum0 += first[i] * input;
            sum1 += second[i] * input;
            sum2 += third[i] * input;
            sum3 += fourth[i] * input;
        }
        activations[unit] = rectify(sum0);
        activations[unit + 1] = rectify(sum1);
        activations[unit + 2] = rectify(sum2);
        activations[unit + 3] = rectify(sum3);
    }

    private static float rectify(float sum) {
        return 0.5f * (sum + Math.abs(sum));
    }

    private void addInputs(float[] weights, int from, int to, float factor) {
        for (int i = from; i < to; i++) {
            weights[i] += factor * inputs[i];
        }
    }
}
