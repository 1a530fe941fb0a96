package org.intarsia.exact.predict;

/** Least squares give a first centre, and the errors nearby a first spread; a {@link Network} corrects both. */
final class NetworkForecast extends Forecast {
    private static final float LEAST_SPREAD = 0.12f;
    private static final float MOST_OCTAVES = 6;
    private static final int SCALE_INPUTS = 12;

    private final LeastSquares[] predictors;
    private final int errors;
    private final Network network;
    private float unit;

    NetworkForecast(Window window, LeastSquares[] predictors, int channel, int count, Outlook outlook) {
        super(window, channel, count);
        this.predictors = predictors;
        errors = outlook.neighbours();
        int signed = 2 * errors + 3 * channel + predictors.length - 1;
        network = new Network(signed, signed + SCALE_INPUTS + predictors.length - 1, outlook.hiddenUnits());
    }

    @Override
    void prepare(Forecast[] all) {
        double first = withinRange(predictors[0].predict(channel));
        float sides = 0.5f * window.errorSum(0, 2, channel);
        float corners = 0.5f * window.errorSum(2, 4, channel);
        float ring = 0.125f * window.errorSum(4, 12, channel);
        float deviation = predictors[0].deviation(channel);
        unit = 0.3f * sides + 0.15f * corners + 0.35f * ring + 0.2f * deviation + FLOOR;
        float inverse = 1 / unit;
        float[] inputs = network.inputs;
        int next = signedInputs(all, first, inverse);
        inputs[next++] = 1;
        inputs[next++] = 0.3f * Octaves.log(unit < 16 ? unit : 16);
        inputs[next++] = ratio(sides, inverse);
        inputs[next++] = ratio(corners, inverse);
        inputs[next++] = ratio(ring, inverse);
        inputs[next++] = ratio(deviation, inverse);
        inputs[next++] = 0.5f * ratio(activity(first), inverse);
        inputs[next++] = channel > 0 ? surprise(all, channel - 1) : 0;
        inputs[next++] = channel > 1 ? surprise(all, channel - 2) : 0;
        inputs[next++] = 0.5f
                * ratio(
                        0.25f * window.errorSum(0, 4, channel > 0 ? channel - 1 : all.length - 1),
                        channel > 0 ? 1 / all[channel - 1].spread : inverse);
        inputs[next++] = ratio(window.errorSum(12, 24, channel) / 12, inverse);
        inputs[next++] = (float) (2 * first / last - 1);
        for (int p = 1; p < predictors.length; p++) {
            inputs[next++] = ratio(predictors[p].deviation(channel), inverse);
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
        network.learn(centreSlope * (spread < unit ? spread : unit), spreadSlope);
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
            inputs[next++] = squeeze(window.error(Window.WEST, c) / all[c].spread);
            inputs[next++] = squeeze(window.error(Window.NORTH, c) / all[c].spread);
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
                * (Math.abs(echo(Window.WEST) - first)
                        + Math.abs(echo(Window.NORTH) - first)
                        + Math.abs(echo(Window.NORTH_WEST) - first)
                        + Math.abs(echo(Window.NORTH_EAST) - first)));
    }

    private float surprise(Forecast[] all, int earlier) {
        return Octaves.log(Math.abs(window.ownError(earlier)) / all[earlier].spread + 0.5f);
    }

    private static float ratio(float size, float inverse) {
        return Octaves.log(size * inverse + 0.25f);
    }

    private static float squeeze(float value) {
        return value / (1 + 0.25f * Math.abs(value));
    }
}
