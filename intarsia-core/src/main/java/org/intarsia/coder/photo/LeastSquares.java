package org.intarsia.coder.photo;

import java.util.Arrays;
import org.intarsia.linalg.NormalEquations;

/**
 * Predicts each channel from the neighbours in all channels and from the pixel's earlier channels, with weights fitted to
 * the pixels nearby. Statistics are kept for cells of a few columns and fade from row to row; one elimination on entering
 * a cell serves all channels.
 */
public final class LeastSquares {
    /**
     * How much a predictor looks at.
     *
     * @param neighbours how many neighbours it weighs
     * @param cellShift a cell is two to this power wide
     * @param fade what is kept of a cell's statistics from one row to the next
     * @param side the weight of the cells to the left and right
     * @param stride it learns from one pixel in so many, a power of two
     */
    public record Shape(int neighbours, int cellShift, double fade, double side, int stride) {}

    /** Cells further apart than this many columns share their statistics, which bounds memory. */
    private static final int MOST_COLUMNS = 1 << 12;

    private static final double RIDGE = 1;
    private static final double BACKGROUND_WEIGHT = 0.1;
    private static final double BACKGROUND_RATE = 1.0 / 64;

    /** Keeps fading sums from becoming subnormal, which is slow on many processors. */
    private static final double TINY = 1e-30;

    private final Shape shape;
    private final CausalWindow window;
    private final int channels;
    private final int size;
    private final NormalEquations equations;

    /** Each is a triangle followed by the sum of its pixels' weights. The first and last stay empty. */
    private final double[][] cells;

    private final double[] background;
    private final double[] pooled;
    private final double[][] weights;
    private final double[] variables;
    private final double[] bases;
    private final float[] deviations;
    private final double[] batch;
    private final double[] batchWeights = new double[NormalEquations.BATCH];
    private int batched;
    private int cell;
    private int column = -1;
    private int row;

    public LeastSquares(Shape shape, CausalWindow window, int width) {
        this.shape = shape;
        this.window = window;
        channels = window.channels();
        size = shape.neighbours() * channels;
        equations = new NormalEquations(size);
        int length = NormalEquations.rowStart(size) + 1;
        cells = new double[((Math.min(width, MOST_COLUMNS) - 1) >> shape.cellShift()) + 3][length];
        background = new double[length];
        pooled = new double[length];
        weights = new double[channels][size];
        variables = new double[size];
        bases = new double[channels];
        deviations = new float[channels];
        batch = new double[NormalEquations.BATCH * size];
    }

    /** Looks at the window's pixel, before its first channel is predicted. */
    public void beginPixel() {
        if (window.x() >> shape.cellShift() != column || window.y() != row) {
            enterCell();
        }
        for (int c = 0; c < channels; c++) {
            double base = 0.5 * ((double) window.sample(CausalWindow.WEST, c) + window.sample(CausalWindow.NORTH, c));
            bases[c] = base;
            // West is left out: relative to the base, it is north's negative.
            for (int neighbour = 1; neighbour < shape.neighbours(); neighbour++) {
                variables[neighbour * channels + c] = window.sample(neighbour, c) - base;
            }
        }
    }

    /** The prediction of a channel. Channels are taken in order, each after the one before is in the window. */
    public double predict(int channel) {
        int target = channels - 1 - channel;
        if (channel > 0) {
            variables[target + 1] = window.own(channel - 1) - bases[channel - 1];
        }
        double[] fitted = weights[channel];
        double even = bases[channel];
        double odd = 0;
        int i = target + 1;
        for (; i + 1 < size; i += 2) {
            even += fitted[i] * variables[i];
            odd += fitted[i + 1] * variables[i + 1];
        }
        return (i < size ? even + fitted[i] * variables[i] : even) + odd;
    }

    /** The root mean square error of the fit on the pixels nearby. */
    float deviation(int channel) {
        return deviations[channel];
    }

    /** Adds the window's pixel, now complete, to the statistics. */
    public void learn(double weight) {
        if (((window.x() + window.y()) & (shape.stride() - 1)) != 0) {
            return;
        }
        variables[0] = window.own(channels - 1) - bases[channels - 1];
        for (int i = 0; i < size; i++) {
            batch[NormalEquations.BATCH * i + batched] = variables[i];
        }
        batchWeights[batched++] = weight;
        cells[cell][pooled.length - 1] += weight;
        if (batched == NormalEquations.BATCH) {
            flush();
        }
    }

    private void flush() {
        Arrays.fill(batchWeights, batched, batchWeights.length, 0);
        NormalEquations.addProducts(cells[cell], size, batch, batchWeights);
        batched = 0;
    }

    private void enterCell() {
        if (batched > 0) {
            flush();
        }
        column = window.x() >> shape.cellShift();
        row = window.y();
        cell = 1 + ((window.x() % MOST_COLUMNS) >> shape.cellShift());
        pool(cells[cell - 1], cells[cell], cells[cell + 1]);
        equations.eliminate(pooled, RIDGE);
        double totalWeight = pooled[pooled.length - 1] + RIDGE;
        for (int c = 0; c < channels; c++) {
            int target = channels - 1 - c;
            equations.regress(pooled, target, weights[c]);
            double squares = pooled[NormalEquations.rowStart(target) + target];
            deviations[c] = squares > 0 ? (float) Math.sqrt(squares / totalWeight) : 0;
        }
    }

    /** Separate short loops, since the compiler turns only those into vector instructions. */
    private void pool(double[] left, double[] centre, double[] right) {
        double[] sums = pooled;
        double[] far = background;
        double side = shape.side();
        double fade = shape.fade();
        for (int i = 0; i < sums.length; i++) {
            sums[i] = centre[i] + side * (left[i] + right[i]);
        }
        for (int i = 0; i < sums.length; i++) {
            far[i] += BACKGROUND_RATE * (BACKGROUND_WEIGHT * sums[i] - far[i]) + TINY;
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] += far[i];
        }
        for (int i = 0; i < sums.length; i++) {
            centre[i] = centre[i] * fade + TINY;
        }
    }
}
