package org.intarsia.coder.relief;

import java.util.Arrays;
import org.intarsia.coder.smooth.ValueModel;
import org.intarsia.entropy.BitCoder;

/**
 * How much of the colour across a contour a pixel takes, by its distance from the curve. That restores anti-aliasing,
 * and hides the seams between patches of one surface; so faint, middling and strong edges each have a function.
 *
 * @param weights each function's values at the knots
 */
public record Blends(int[] weights) {
    /** A function is linear between these distances, 0 from the last on, and symmetric about its point at 0. */
    private static final float[] KNOT_DISTANCES = {0, 0.35f, 0.7f, 1.3f, 2.2f, 4};

    public static final int KNOTS = KNOT_DISTANCES.length - 1;
    public static final int GRADES = 3;
    public static final int WEIGHTS = KNOTS * GRADES;
    static final float REACH = KNOT_DISTANCES[KNOTS];

    /** A weight is a number of these. */
    static final float UNIT = 1f / 48;

    /** The grades part at these contrasts, in steps of the quantiser. */
    private static final double FAINT = 0.15;

    private static final double STRONG = 0.5;
    private static final int NEGATIVE = BitCoder.ONE / 4;

    static Blends none() {
        return new Blends(new int[WEIGHTS]);
    }

    static int grade(double contrastInSteps) {
        return contrastInSteps < FAINT ? 0 : contrastInSteps < STRONG ? 1 : 2;
    }

    /** Writes the weights, or reads into them. */
    void code(BitCoder coder) {
        ValueModel model = new ValueModel(KNOTS);
        for (int grade = 0; grade < GRADES; grade++) {
            if (coder.code(uses(grade) ? 1 : 0, BitCoder.HALF) == 1) {
                for (int knot = 0, i = grade * KNOTS; knot < KNOTS; knot++, i++) {
                    int size = model.codeMagnitude(coder, knot, Math.abs(weights[i]));
                    weights[i] = size != 0 && coder.code(weights[i] < 0 ? 1 : 0, NEGATIVE) == 1 ? -size : size;
                }
            }
        }
    }

    public boolean isNone() {
        return Arrays.stream(weights).allMatch(weight -> weight == 0);
    }

    public boolean uses(int grade) {
        for (int knot = 0; knot < KNOTS; knot++) {
            if (weights[grade * KNOTS + knot] != 0) {
                return true;
            }
        }
        return false;
    }

    public float at(int grade, float distance) {
        if (distance < 0) {
            return 2 * UNIT * weights[grade * KNOTS] - at(grade, -distance);
        }
        if (distance >= REACH) {
            return 0;
        }
        int knot = knotBelow(distance);
        int here = weights[grade * KNOTS + knot];
        int next = knot + 1 < KNOTS ? weights[grade * KNOTS + knot + 1] : 0;
        return UNIT * (here + beyond(knot, distance) * (next - here));
    }

    /** Adds, for each weight, the amount times what one unit of it adds to {@link #at}. */
    public static void addInfluence(int grade, float distance, double amount, double[] sums) {
        if (distance < 0) {
            sums[grade * KNOTS] += 2 * UNIT * amount;
            addInfluence(grade, -distance, -amount, sums);
        } else if (distance < REACH) {
            int knot = knotBelow(distance);
            sums[grade * KNOTS + knot] += UNIT * amount * (1 - beyond(knot, distance));
            if (knot + 1 < KNOTS) {
                sums[grade * KNOTS + knot + 1] += UNIT * amount * beyond(knot, distance);
            }
        }
    }

    private static int knotBelow(float distance) {
        int knot = 0;
        while (distance >= KNOT_DISTANCES[knot + 1]) {
            knot++;
        }
        return knot;
    }

    private static float beyond(int knot, float distance) {
        return (distance - KNOT_DISTANCES[knot]) / (KNOT_DISTANCES[knot + 1] - KNOT_DISTANCES[knot]);
    }
}
