package org.intarsia.coder.basis.search;

import java.util.Arrays;
import org.intarsia.coder.basis.BasisFunctions;
import org.intarsia.coder.basis.Functions;
import org.intarsia.coder.basis.orthonormal.RegionBasis;
import org.intarsia.linalg.Vectors;

/** Chooses the levels of an orthonormal basis. */
final class BasisFit {

    /** The fit gives up after this many functions in a row that did not pay, times one more than the effort. */
    private static final int PATIENCE = 3;

    private BasisFit() {}

    /** The functions are orthogonal, so each level is judged alone, and the row ends where it has gained the most. */
    static int[][] fit(BasisFunctions functions, double[] values, Pricing pricing) {
        RegionBasis basis = functions.basis();
        int[] row = new int[Functions.MOST];
        double unexplained = Vectors.dot(values, values);
        double gain = 0;
        double bestGain = 0;
        int length = 0;
        int patience = PATIENCE * (pricing.effort() + 1);
        for (int at = 0; at < length + patience && gain + unexplained > bestGain + pricing.lambda(); at++) {
            if (!basis.has(at + 1)) {
                break;
            }
            double amount = Vectors.dot(values, basis.get(at + 1));
            unexplained -= amount * amount;
            int nearest = (int) Math.round(amount / pricing.step());
            double nearestGain = gainOf(nearest, amount, row, at, pricing);
            int smaller = nearest - Integer.signum(nearest);
            double smallerGain = gainOf(smaller, amount, row, at, pricing);
            row[at] = smallerGain >= nearestGain ? smaller : nearest;
            gain += Math.max(smallerGain, nearestGain);
            if (row[at] != 0 && gain > bestGain) {
                bestGain = gain;
                length = at + 1;
            }
        }
        int[][] levels = {Arrays.copyOf(row, length)};
        functions.add(levels, -pricing.step(), values);
        return levels;
    }

    private static double gainOf(int level, double amount, int[] row, int at, Pricing pricing) {
        double error = amount - level * pricing.step();
        return amount * amount
                - error * error
                - pricing.lambda() * pricing.prices().ofLevel(row, at, level);
    }
}
