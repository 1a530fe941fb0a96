package org.intarsia.coder.depth;

import java.util.Arrays;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.Logistic;
import org.intarsia.linalg.RowArithmetic;
import org.intarsia.model.DenseLayer;

/**
 * Predicts the binary decisions of a pixel, and goes on learning as it codes. The facts about the pixel are summed
 * once; each decision, named by its node, adds the opinions of experts, which are log odds. The first unit of the
 * last layer is the constant 1.
 */
final class DepthNetwork {
    private static final float LAYER_RATE = 0.014f;
    private static final float DEEP_RATE = 0.003f;
    private static final float HEAD_RATE = 0.004f;
    private static final float TRUST_RATE = 0.002f;
    private static final float OPINION_SCALE = 0.3f;

    /** Smaller errors are saved up, and one in so many is learnt as if it were this large. */
    private static final float LEAST_ERROR = 0.15f;

    final float[] opinions;

    private final DepthWeights weights;
    private final float pace;
    private final boolean isDeep;
    private final DenseLayer pixel;
    private final DenseLayer decision;
    private final DenseLayer deep;
    private final float[] pixelSums;
    private final float[] pixelGradient;
    private final float[] hidden;
    private final float[] hiddenGradient;
    private final float[] last;
    private final float[] lastGradient;
    private boolean hasGradient;
    private float savedError;
    private int node;
    private int situation;
    private int probability;

    DepthNetwork(DepthWeights weights, float pace) {
        this.weights = weights;
        this.pace = pace;
        RowArithmetic arithmetic = RowArithmetic.fastest();
        pixel = new DenseLayer(weights.pixel(), arithmetic);
        decision = new DenseLayer(weights.decision(), arithmetic);
        deep = new DenseLayer(weights.deep(), arithmetic);
        isDeep = weights.deep()[0].length > 0;
        opinions = new float[weights.trust()[0].length];
        pixelSums = new float[weights.pixel()[0].length];
        pixelGradient = new float[pixelSums.length];
        hidden = new float[pixelSums.length];
        hiddenGradient = new float[pixelSums.length];
        last = isDeep ? new float[weights.deep()[0].length] : hidden;
        lastGradient = new float[last.length];
    }

    void addFact(int fact) {
        pixel.add(fact, 1);
    }

    /** Ends the list of facts. */
    void beginPixel() {
        Arrays.fill(pixelSums, 0);
        pixel.accumulate(pixelSums);
        if (!isDeep) {
            rectify(pixelSums, hidden);
            hidden[0] = 1;
        }
    }

    /** The probability of a 1, given {@link #opinions}. The situation says how far to trust each of them. */
    int predict(int newNode, int newSituation) {
        node = newNode;
        situation = weights.heads().length + newSituation;
        if (isDeep) {
            runDeepLayers();
        }
        float[] byNode = weights.trust()[node];
        float[] bySituation = weights.trust()[situation];
        float advice = 0;
        for (int expert = 0; expert < opinions.length; expert++) {
            advice += (byNode[expert] + bySituation[expert]) * opinions[expert];
        }
        probability = Logistic.squash(DenseLayer.dot(weights.heads()[node], last) + advice);
        return probability;
    }

    void learn(int bit) {
        float error = ((bit << 16) - probability) * (1f / BitCoder.ONE);
        if (Math.abs(error) < LEAST_ERROR) {
            savedError += Math.abs(error);
            if (savedError < LEAST_ERROR) {
                return;
            }
            savedError -= LEAST_ERROR;
            error = bit == 1 ? LEAST_ERROR : -LEAST_ERROR;
        }
        error *= pace;
        float[] head = weights.heads()[node];
        if (isDeep) {
            learnDeepLayers(head, error);
        } else {
            DenseLayer.addScaled(pixelGradient, error, head);
        }
        DenseLayer.addScaled(head, HEAD_RATE * error, last);
        float[] byNode = weights.trust()[node];
        float[] bySituation = weights.trust()[situation];
        for (int expert = 0; expert < opinions.length; expert++) {
            float step = TRUST_RATE * error * opinions[expert];
            byNode[expert] += step;
            bySituation[expert] += step;
        }
        hasGradient = true;
    }

    void endPixel() {
        if (hasGradient) {
            if (!isDeep) {
                pixelGradient[0] = 0;
                for (int i = 1; i < hidden.length; i++) {
                    pixelGradient[i] *= isActive(hidden[i]);
                }
            }
            pixel.learn(pixelGradient, LAYER_RATE);
            Arrays.fill(pixelGradient, 0);
            hasGradient = false;
        }
        pixel.clear();
    }

    private void runDeepLayers() {
        decision.clear();
        for (int expert = 0; expert < opinions.length; expert++) {
            if (opinions[expert] != 0) {
                decision.add(expert, OPINION_SCALE * opinions[expert]);
            }
        }
        decision.add(opinions.length + node, 1);
        System.arraycopy(pixelSums, 0, hidden, 0, hidden.length);
        decision.accumulate(hidden);
        deep.clear();
        for (int i = 0; i < hidden.length; i++) {
            if (hidden[i] > 0) {
                deep.add(i, hidden[i]);
            }
        }
        deep.add(hidden.length, 1);
        Arrays.fill(last, 0);
        deep.accumulate(last);
        rectify(last, last);
        last[0] = 1;
    }

    private void learnDeepLayers(float[] head, float error) {
        for (int i = 1; i < last.length; i++) {
            lastGradient[i] = error * head[i] * isActive(last[i]);
        }
        for (int i = 0; i < hidden.length; i++) {
            hiddenGradient[i] = hidden[i] > 0 ? deep.sensitivity(i, lastGradient) : 0;
        }
        deep.learn(lastGradient, DEEP_RATE);
        decision.learn(hiddenGradient, LAYER_RATE);
        DenseLayer.addScaled(pixelGradient, 1, hiddenGradient);
    }

    private static void rectify(float[] sums, float[] outputs) {
        for (int i = 0; i < sums.length; i++) {
            outputs[i] = 0.5f * (sums[i] + Math.abs(sums[i]));
        }
    }

    /** 1 for a positive output and 0 for zero, without a branch that could not be foreseen. */
    private static float isActive(float rectified) {
        return -Float.floatToIntBits(rectified) >>> 31;
    }
}
