package org.intarsia.coder.floats.mixture;

import static org.intarsia.coder.floats.mixture.CoordinateWindow.N;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NE;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NN;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NNE;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NNW;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NNWW;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NW;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NWW;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.WW;

import java.util.List;
import org.intarsia.coder.floats.alphabet.Binades;
import org.intarsia.coder.floats.alphabet.Domain;

/** Regressions and fixed predictors, each offered with a scale from its own errors at the pixels nearby. */
final class SmoothExperts {
    /** The kinds of expert that it offers, from the first that it is given. */
    static final int KINDS = 10;

    private static final int MAIN = 0;
    private static final int SECOND = 1;
    private static final int PLANE = 2;
    private static final int CURVED = 3;
    private static final int ALONG_ROW = 4;
    private static final int ALONG_COLUMN = 5;
    private static final int NORTH_EAST_PLANE = 6;
    private static final int FROM_WEST = 7;
    private static final int FROM_NORTH = 8;
    private static final int FROM_NORTH_EAST = 9;

    /** Beside the experts' errors, a pixel keeps a running mean of the main one's over a wider area. */
    private static final int WIDE = KINDS;

    private static final double WIDE_RATE = 0.2;

    /**
     * A fixed predictor is offered if its mean error is within a factor: of the least when thorough, and else of the main
     * expert's. It is also offered if its error to the west or north is within a factor of the least mean.
     */
    private static final float THOROUGH_MEAN = 6;

    private static final float HURRIED_MEAN = 0.75f;
    private static final float HURRIED_LUCK = 0.03f;

    /** The weight of a pixel's own error in its variance, which keeps edges from bending the regressions. */
    private static final double OWN_ERROR = 0.3;

    private static final int STRIDE = KINDS + 1;
    private static final int MARGIN = 2;

    /** No regression learns from a pixel that lacks one of its four nearest neighbours. */
    private static final int NEEDED = 0b1111;

    private final CoordinateWindow window;
    private final ExpertMixture mixture;
    private final int firstKind;
    private final LocalRegression main;
    private final LocalRegression second;
    private final boolean thorough;
    private final double[] predictions = new double[KINDS];
    private final float[] means = new float[KINDS];

    /** Each expert's absolute errors in this row and the two above. */
    private final float[][] errors;

    private int at;
    private float wide;
    private boolean top = true;

    SmoothExperts(
            CoordinateWindow window,
            ExpertMixture mixture,
            int firstKind,
            int width,
            List<ReferencePlane> references,
            boolean thorough) {
        this.window = window;
        this.mixture = mixture;
        this.firstKind = firstKind;
        this.thorough = thorough;
        main = thorough
                ? new LocalRegression(width, 18, 4, 0.93, 0.7, references)
                : new LocalRegression(width, 10, 4, 0.88, 0.5, references);
        second = new LocalRegression(width, 6, 2, 0.7, 0.5, List.of());
        errors = new float[3][(width + 2 * MARGIN) * STRIDE];
    }

    void nextRow() {
        top = false;
        CoordinateWindow.rotate(errors);
        float[] above = errors[1];
        for (int i = 0; i < MARGIN; i++) {
            System.arraycopy(above, MARGIN * STRIDE, errors[0], i * STRIDE, STRIDE);
            System.arraycopy(
                    above, above.length - (MARGIN + 1) * STRIDE, above, above.length - (i + 1) * STRIDE, STRIDE);
        }
    }

    /** A pixel that is not predicted takes the errors of a neighbour. */
    void skip(int x, boolean fromWest) {
        int to = (x + MARGIN) * STRIDE;
        System.arraycopy(errors[fromWest ? 0 : 1], fromWest ? to - STRIDE : to, errors[0], to, STRIDE);
    }

    /** A pixel that a facet predicted: the regressions are taken to have done as well, and learn nothing. */
    void follow(int x, double centre, double actual) {
        predictFixed(x);
        predictions[MAIN] = centre;
        predictions[SECOND] = centre;
        noteErrors(actual);
        errors[0][at + WIDE] = (errors[0][at + MAIN] + errors[0][at - STRIDE + WIDE]) / 2;
    }

    private void predictFixed(int x) {
        double[] near = window.near;
        at = (x + MARGIN) * STRIDE;
        predictions[PLANE] = near[N] - near[NW];
        predictions[CURVED] = 2 * (near[N] + near[NWW] + near[NNW]) - 4 * near[NW] - near[WW] - near[NN] - near[NNWW];
        predictions[ALONG_ROW] = -near[WW];
        predictions[ALONG_COLUMN] = 2 * near[N] - near[NN];
        predictions[NORTH_EAST_PLANE] = near[N] + near[NE] - near[NNE];
        predictions[FROM_WEST] = 0;
        predictions[FROM_NORTH] = near[N];
        predictions[FROM_NORTH_EAST] = near[NE];
    }

    /** Makes the predictions, and returns the main one. */
    double predict(int x, int y, double cell) {
        double[] near = window.near;
        predictFixed(x);
        predictions[MAIN] = main.predict(near, x, y);
        predictions[SECOND] = thorough ? second.predict(near, x, y) : (near[N] + near[NE]) / 4 + predictions[PLANE] / 4;
        float[] row = errors[0];
        float[] above = top ? row : errors[1];
        float[] twoAbove = errors[2];
        int north = top ? at - STRIDE : at;
        int northEast = top ? north : north + STRIDE;
        float least = (float) (cell / 16);
        for (int k = 0; k < KINDS; k++) {
            means[k] = least
                    + (2 * (row[at - STRIDE + k] + above[north + k])
                                    + above[north - STRIDE + k]
                                    + 1.5f * above[northEast + k]
                                    + 0.75f * (row[at - 2 * STRIDE + k] + twoAbove[at + k]))
                            / 8;
        }
        wide = (row[at - STRIDE + WIDE] + above[north + WIDE] + above[northEast + WIDE]) / 3;
        return predictions[MAIN];
    }

    /** The main expert's mean error nearby. */
    double expectedError() {
        return means[MAIN];
    }

    void offer(double cell) {
        double[] near = window.near;
        float least = (float) (cell / 16);
        float logMain = Binades.log(means[MAIN]);
        float logWide = Binades.log(least + wide);
        float logSlope =
                Binades.log(least + Math.abs(near[NW]) + Math.abs(near[N] - near[NW]) + Math.abs(near[NE] - near[N]));
        float leastMean = means[0];
        for (int k = 1; k < KINDS; k++) {
            leastMean = means[k] < leastMean ? means[k] : leastMean;
        }
        float logLeast = Binades.log(leastMean);
        float[] row = errors[0];
        float[] above = top ? row : errors[1];
        int northAt = top ? at - STRIDE : at;
        float meanLimit = thorough ? THOROUGH_MEAN * leastMean : HURRIED_MEAN * means[MAIN];
        float luckyLimit = thorough ? leastMean : HURRIED_LUCK * leastMean;
        for (int k = 0; k < KINDS; k++) {
            float west = least + row[at - STRIDE + k];
            float north = least + above[northAt + k];
            if (k > (thorough ? SECOND : MAIN) && means[k] > meanLimit && west > luckyLimit && north > luckyLimit) {
                continue;
            }
            float logMean = Binades.log(means[k]);
            float logWest = Binades.log(west);
            float logNorth = Binades.log(north);
            float behind = logMean - logLeast;
            float apart = Binades.log(Math.abs(predictions[k] - predictions[k == MAIN ? SECOND : MAIN]) + means[k] / 4)
                    - logMean;
            int pattern = (step(logWest - logMean + 3.5f, 6) * 6 + step(logNorth - logMean + 3.5f, 6)) * 16
                    + step(3 * behind, 16);
            int detail = step(apart + 2, 8) * 16 + (window.missing & NEEDED);
            mixture.add(
                    firstKind + k,
                    predictions[k],
                    k == MAIN ? (logMean + logWide) / 2 : logMean,
                    (k <= SECOND ? 1 : -2) - 1.5f * behind,
                    pattern,
                    detail);
            mixture.describe((west < north ? logWest : logNorth) - logMean + 1);
            mixture.describe(logWide - logMean);
            mixture.describe(apart + 1);
            mixture.describe((logSlope - logMean) / 2 - 1);
            mixture.describe(k == MAIN ? Binades.log(means[SECOND]) - logMean : logMain - logMean);
        }
    }

    private void noteErrors(double actual) {
        float[] row = errors[0];
        for (int k = 0; k < KINDS; k++) {
            row[at + k] = (float) (Math.abs(actual - predictions[k]) + Domain.FINEST);
        }
    }

    void learn(double actual, double cell) {
        noteErrors(actual);
        float[] row = errors[0];
        double error = row[at + MAIN];
        row[at + WIDE] = (float) (wide + WIDE_RATE * (Math.min(error, 8 * wide + means[MAIN]) - wide));
        if ((window.missing & NEEDED) == 0) {
            double typical = means[MAIN] + cell / 4;
            double variance = typical * typical + OWN_ERROR * error * error;
            main.learn(actual, variance);
            if (thorough) {
                second.learn(actual, variance);
            }
        }
    }

    private static int step(float value, int steps) {
        return (int) Binades.clamp(value, 0, steps - 1f);
    }
}
