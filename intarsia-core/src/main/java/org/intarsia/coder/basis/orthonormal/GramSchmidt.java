package org.intarsia.coder.basis.orthonormal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Orthogonalises products of a function of x and one of y, each against all before it, after Gilge. */
final class GramSchmidt implements Generator {
    /** Functions of one coordinate. */
    interface Factor {
        /** The values at the places from 0 to {@code side - 1}. */
        double[] of(int degree, int side);
    }

    private final PixelSet shape;
    private final Factor factor;
    private final OrthonormalSet set = new OrthonormalSet();

    GramSchmidt(PixelSet shape, Factor factor) {
        this.shape = shape;
        this.factor = factor;
    }

    static double[] power(int degree, int side) {
        double[] values = new double[side];
        Arrays.fill(values, 1);
        for (int times = 0; times < degree; times++) {
            for (int at = 0; at < side; at++) {
                values[at] *= (2.0 * at + 1) / side - 1;
            }
        }
        return values;
    }

    static double[] cosine(int degree, int side) {
        double[] values = new double[side];
        double first = StrictMath.cos(Math.PI * degree / (2 * side));
        double twiceStep = 4 * first * first - 2;
        for (int at = 0; at < side; at++) {
            values[at] = at == 0 ? first : twiceStep * values[at - 1] - values[Math.max(0, at - 2)];
        }
        return values;
    }

    @Override
    public double @Nullable [] next(int across, int down) {
        double[] ofX = factor.of(across, shape.width());
        double[] ofY = factor.of(down, shape.height());
        double[] function = new double[shape.area()];
        for (int i = 0; i < function.length; i++) {
            function[i] = ofX[shape.xs()[i]] * ofY[shape.ys()[i]];
        }
        return set.add(function, 0) > 0 ? function : null;
    }
}
