package org.intarsia.surface.laplace;

import org.intarsia.picture.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Makes each unknown pixel the mean of those of its four neighbours that lie in the picture, by conjugate gradients
 * under a multigrid preconditioner. The result is the same on every JVM. One solver serves any number of planes, on one
 * thread.
 */
public final class LaplaceSolver {
    /** Bounds the time on any input; a dozen steps are usual. */
    private static final int MAX_STEPS = 60;

    private final int width;
    private final int height;
    private final boolean[] unknown;
    private final MultigridLevel grid;
    private final double[] direction;
    private final double[] product;

    /** The unknown pixels, row-major, may have any shape and any number of parts, but one pixel must be known. */
    public LaplaceSolver(int width, int height, boolean[] unknown) {
        int known = 0;
        while (known < unknown.length && unknown[known]) {
            known++;
        }
        if (known == unknown.length) {
            throw new IllegalArgumentException("Laplace's equation needs at least one known pixel");
        }
        this.width = width;
        this.height = height;
        this.unknown = unknown.clone();
        grid = MultigridLevel.of(width, height, unknown);
        direction = new double[grid.residual.length];
        product = new double[grid.residual.length];
    }

    /**
     * Solves in place, starting from what the unknown pixels hold, and returns the number of steps taken.
     *
     * @param tolerance about the largest error left, in the values' units
     */
    public int solve(double[] values, double tolerance) {
        return solve(values, null, tolerance);
    }

    /** Poisson's equation: an unknown pixel's differences from its neighbours add up to its source. */
    public int solve(double[] values, double @Nullable [] sources, double tolerance) {
        double[] residual = grid.residual;
        double[] correction = grid.correction;
        loadResidual(values, sources);
        double previousEnergy = 0;
        for (int step = 0; step < MAX_STEPS; step++) {
            Interruption.check();
            grid.cycle();
            double energy = dot(residual, correction);
            if (energy <= 0 || isWithin(correction, tolerance)) {
                return step;
            }
            double momentum = step == 0 ? 0 : energy / previousEnergy;
            previousEnergy = energy;
            for (int cell = 0; cell < direction.length; cell++) {
                direction[cell] = correction[cell] + momentum * direction[cell];
            }
            grid.multiply(direction, product);
            advance(values, energy / dot(direction, product));
        }
        return MAX_STEPS;
    }

    private void loadResidual(double[] values, double @Nullable [] sources) {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int pixel = y * width + x;
                if (unknown[pixel]) {
                    double own = values[pixel];
                    grid.residual[MultigridLevel.cell(width, x, y)] = (sources == null ? 0 : sources[pixel])
                            + (x > 0 ? values[pixel - 1] - own : 0)
                            + (x + 1 < width ? values[pixel + 1] - own : 0)
                            + (y > 0 ? values[pixel - width] - own : 0)
                            + (y + 1 < height ? values[pixel + width] - own : 0);
                }
            }
        }
    }

    private void advance(double[] values, double distance) {
        double[] residual = grid.residual;
        for (int y = 0; y < height; y++) {
            int row = MultigridLevel.cell(width, 0, y);
            for (int x = 0; x < width; x++) {
                values[y * width + x] += distance * direction[row + x];
                residual[row + x] -= distance * product[row + x];
            }
        }
    }

    private static boolean isWithin(double[] vector, double bound) {
        for (double value : vector) {
            if (Math.abs(value) > bound) {
                return false;
            }
        }
        return true;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
