package org.intarsia.interior;

import java.util.Arrays;
import org.intarsia.interior.basis.BasisKind;
import org.intarsia.interior.basis.RegionBasis;
import org.intarsia.interior.basis.Shape;
import org.intarsia.interior.basis.Vectors;

/** One family: a basis that is orthonormal on the piece, without its constant. */
final class BasisFunctions implements Functions {
    /** A larger piece has only the degrees up to 10, which bounds a decoder's time and memory. */
    private static final int SMALL_AREA = 1024;

    private static final int FUNCTIONS_OF_LARGE = 66;

    /** The fit gives up after this many functions in a row that did not pay, times one more than the effort. */
    private static final int PATIENCE = 3;

    private final RegionBasis basis;

    BasisFunctions(BasisKind kind, Shape shape) {
        basis = new RegionBasis(kind, shape, shape.area() <= SMALL_AREA ? MOST + 1 : FUNCTIONS_OF_LARGE);
    }

    @Override
    public void add(int[][] levels, double step, double[] values) {
        int[] row = levels[0];
        for (int at = 0; at < row.length; at++) {
            if (row[at] != 0 && basis.has(at + 1)) {
                Vectors.addMultiple(values, row[at] * step, basis.get(at + 1));
            }
        }
    }

    /** The functions are orthogonal, so each level is judged alone, and the row ends where it has gained the most. */
    @Override
    public int[][] fit(double[] values, Pricing pricing) {
        int[] row = new int[MOST];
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
        add(levels, -pricing.step(), values);
        return levels;
    }

    private static double gainOf(int level, double amount, int[] row, int at, Pricing pricing) {
        double error = amount - level * pricing.step();
        return amount * amount
                - error * error
                - pricing.lambda() * pricing.prices().ofLevel(row, at, level);
    }
}
