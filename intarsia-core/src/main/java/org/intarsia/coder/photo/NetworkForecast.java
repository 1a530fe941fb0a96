package org.intarsia.coder.photo;

/** Least squares give a first centre, and the errors nearby a first spread; a {@link PhotoNetwork} corrects both. */
final class NetworkForecast extends Forecast {
    private static final float LEAST_SPREAD = 0.12f;
    private static final float MOST_OCTAVES = 6;
    private static final float SIDES = 0.3f;
    private static final float CORNERS = 0.15f;
    private static final float RING = 0.35f;
    private static final float DEVIATION = 0.2f;
    private static final float UNIT_SCALE = 0.5f;
    private static final float LEAST_RATIO = 0.25f;
    private static final float MOST_RATIO = 16;
    private static final float SQUEEZED_LIMIT = 4;
    private static final int SCALE_INPUTS = 11;

    private final LeastSquares[] predictors;
    private final int errors;
    private final PhotoNetwork network;
    private float unit;

    NetworkForecast(
            CausalWindow window, LeastSquares[] predictors, int channel, int count, ForecastProfile forecasting) {
        super(window, channel, count);
        this.predictors = predictors;
        errors = forecasting.neighbours();
        int signed = 2 * errors + 3 * channel + predictors.length - 1;
        network = new PhotoNetwork(signed, signed + SCALE_INPUTS + predictors.length, forecasting.hiddenUnits());
    }

    @Override
    void prepare(Forecast[] all) {
        double first = withinRange(predictors[0].predict(channel));
        float sides = meanError(0, 2, channel);
        float corners = meanError(2, 4, channel);
        float ring = meanError(4, 12, channel);
        unit = SIDES * sides + CORNERS * corners + RING * ring + DEVIATION * predictors[0].deviation(channel) + FLOOR;
        float inverse = 1 / unit;
        float[] inputs = network.inputs;
        int next = signedInputs(all, first, inverse);
        inputs[next++] = 1;
        inputs[next++] = ratio(unit, UNIT_SCALE);
        inputs[next++] = (float) (2 * first / last - 1);
        inputs[next++] = ratio(sides, inverse);
        inputs[next++] = ratio(corners, inverse);
        inputs[next++] = ratio(ring, inverse);
        inputs[next++] = ratio(meanError(12, CausalWindow.NEIGHBOURS, channel), inverse);
        inputs[next++] = ratio(activity(first), inverse) / 2;
        inputs[next++] = channel > 0 ? surprise(all, channel - 1) : 0;
        inputs[next++] = channel > 1 ? surprise(all, channel - 2) : 0;
        inputs[next++] = channel > 0
                ? ratio(meanError(0, 4, channel - 1), 1 / all[channel - 1].spread) / 2
                : ratio(meanError(0, 4, all.length - 1), inverse) / 2;
        for (LeastSquares predictor : predictors) {
            inputs[next++] = ratio(predictor.deviation(channel), inverse);
        }
        network.run();
        centre = withinRange(first + unit * network.shift());
        float stretch = network.stretch();
        stretch = stretch > -MOST_OCTAVES ? (stretch < MOST_OCTAVES ? stretch : MOST_OCTAVES) : -MOST_OCTAVES;
        float stretched = Octaves.shift(unit, (int) (stretch * Octaves.UNIT));
        spread = stretched > LEAST_SPREAD ? stretched : LEAST_SPREAD;
    }

    @Override
    void climb(float centreSlope, float spreadSlope) {
        // Pushing on against a limit would let the weights grow without end.
        boolean stopped = Math.abs(network.stretch()) > MOST_OCTAVES && network.stretch() * spreadSlope > 0;
        network.learn(centreSlope * (spread < unit ? spread : unit), stopped ? 0 : spreadSlope);
    }

    private float meanError(int from, int to, int ofChannel) {
        return window.errorSum(from, to, ofChannel) / (to - from);
    }

    private int signedInputs(Forecast[] all, double first, float inverse) {
        float[] inputs = network.inputs;
        int next = 0;
        for (int neighbour = 0; neighbour < errors; neighbour++) {
            inputs[next++] = squeeze(window.error(neighbour, channel) * inverse);
        }
        for (int c = 0; c < channel; c++) {
            inputs[next++] = squeeze(window.ownError(c) / all[c].spread);
        }
        for (int p = 1; p < predictors.length; p++) {
            inputs[next++] = 2 * squeeze((float) (withinRange(predictors[p].predict(channel)) - first) * inverse);
        }
        for (int neighbour = 0; neighbour < errors; neighbour++) {
            inputs[next++] = squeeze(0.5f * (float) (echo(neighbour) - first) * inverse);
        }
        for (int c = 0; c < channel; c++) {
            inputs[next++] = squeeze(window.error(CausalWindow.WEST, c) / all[c].spread);
            inputs[next++] = squeeze(window.error(CausalWindow.NORTH, c) / all[c].spread);
        }
        return next;
    }

    /** A neighbour's sample, moved by as much as the previous channel has moved since that neighbour. */
    private double echo(int neighbour) {
        double sample = window.sample(neighbour, channel);
        return channel == 0 ? sample : sample + (window.own(channel - 1) - window.sample(neighbour, channel - 1));
    }

    private float activity(double first) {
        return (float) (0.25
                * (Math.abs(echo(CausalWindow.WEST) - first)
                        + Math.abs(echo(CausalWindow.NORTH) - first)
                        + Math.abs(echo(CausalWindow.NORTH_WEST) - first)
                        + Math.abs(echo(CausalWindow.NORTH_EAST) - first)));
    }

    private float surprise(Forecast[] all, int earlier) {
        return ratio(Math.abs(window.ownError(earlier)), 1 / all[earlier].spread);
    }

    private static float ratio(float size, float inverse) {
        float ratio = size * inverse + LEAST_RATIO;
        return Octaves.log(ratio < MOST_RATIO ? ratio : MOST_RATIO);
    }

    private static float squeeze(float value) {
        return value / (1 + Math.abs(value) / SQUEEZED_LIMIT);
    }
}
