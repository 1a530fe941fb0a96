package org.intarsia.coder.floats.mixture;

import static org.intarsia.coder.floats.mixture.CoordinateWindow.N;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NW;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.RIGHT;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.UP;

import java.util.Arrays;
import java.util.List;
import org.intarsia.linalg.NormalEquations;

/**
 * Predicts a pixel with weights fitted by least squares to the pixels nearby. It works on distances from the plane through
 * west, north and north-west, which keeps the digits that smooth data would otherwise lose in the sums of squares.
 */
final class LocalRegression {
    /** Cells further apart than this many columns share their statistics, which bounds memory. */
    private static final int MOST_COLUMNS = 1 << 12;

    private static final int BATCH = NormalEquations.BATCH;
    private static final double RIDGE = 0.5;

    /** Keeps fading sums from becoming subnormal, which is slow on many processors. */
    private static final double TINY = 1e-30;

    private final int neighbours;
    private final int cellShift;
    private final double fade;
    private final double side;
    private final List<ReferencePlane> references;
    private final int size;
    private final NormalEquations equations;

    /** Sums of products for each cell of columns. The first and last stay empty. */
    private final double[][] cells;

    private final double[] pooled;
    private final double[] weights;

    /** The target, and then the terms that predict it. */
    private final double[] terms;

    private final double[] batch;
    private final double[] batchWeights = new double[BATCH];
    private int batched;
    private int cell;
    private int place = -1;
    private double base;

    /**
     * @param fade what is kept of a cell's statistics from one row to the next
     * @param side the weight of the cells to the left and right
     */
    LocalRegression(
            int width, int neighbours, int cellShift, double fade, double side, List<ReferencePlane> references) {
        this.neighbours = neighbours;
        this.cellShift = cellShift;
        this.fade = fade;
        this.side = side;
        this.references = references;
        size = neighbours + references.size() * ReferencePlane.TERMS;
        equations = new NormalEquations(size);
        pooled = new double[NormalEquations.rowStart(size)];
        cells = new double[((Math.min(width, MOST_COLUMNS) - 1) >> cellShift) + 3][pooled.length];
        weights = new double[size];
        terms = new double[size];
        batch = new double[BATCH * size];
    }

    double predict(double[] near, int x, int y) {
        int here = (y << (Short.SIZE - cellShift)) + (x >> cellShift);
        if (here != place) {
            place = here;
            enter(1 + ((x % MOST_COLUMNS) >> cellShift));
        }
        double across = near[N] - near[NW];
        double down = -near[NW];
        base = across;
        terms[1] = across;
        terms[2] = down;
        for (int i = 3; i < neighbours; i++) {
            terms[i] = near[i] - ((RIGHT[i] + 1) * across - UP[i] * down);
        }
        for (int r = 0; r < references.size(); r++) {
            references.get(r).differences(x, terms, neighbours + r * ReferencePlane.TERMS);
        }
        double sum = 0;
        for (int i = 1; i < size; i++) {
            sum += weights[i] * terms[i];
        }
        return Math.abs(sum) < 4 ? base + sum : base;
    }

    /** Adds the pixel last predicted to the statistics, as one whose error has about this variance. */
    void learn(double actual, double variance) {
        terms[0] = actual - base;
        for (int i = 0; i < size; i++) {
            batch[BATCH * i + batched] = terms[i];
        }
        batchWeights[batched++] = 1 / variance;
        if (batched == BATCH) {
            flush();
        }
    }

    private void flush() {
        Arrays.fill(batchWeights, batched, BATCH, 0);
        NormalEquations.addProducts(cells[cell], size, batch, batchWeights);
        batched = 0;
    }

    private void enter(int next) {
        if (batched > 0) {
            flush();
        }
        cell = next;
        double[] left = cells[cell - 1];
        double[] centre = cells[cell];
        double[] right = cells[cell + 1];
        for (int i = 0; i < pooled.length; i++) {
            pooled[i] = centre[i] + side * (left[i] + right[i]);
        }
        for (int i = 0; i < pooled.length; i++) {
            centre[i] = centre[i] * fade + TINY;
        }
        equations.eliminate(pooled, RIDGE);
        equations.regress(pooled, 0, weights);
    }
}
