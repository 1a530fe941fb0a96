package org.intarsia.coder.photo;

import java.util.Arrays;

/** Takes the centre from least squares, and the spread from the errors nearby times a learned gain. */
final class QuickForecast extends Forecast {
    private static final float SIDES = 0.2f;
    private static final float OTHERS = 0.09f;
    private static final float DEVIATION = 0.25f;
    private static final float RATE = 0.003f;
    private static final float LEAST_GAIN = 0.25f;
    private static final float MOST_GAIN = 16;
    private static final int SIZES = 8;
    private static final int SURPRISES = 8;

    private final LeastSquares predictor;
    private final float[] gains = new float[SIZES * SURPRISES];
    private int context;

    QuickForecast(CausalWindow window, LeastSquares predictor, int channel, int count) {
        super(window, channel, count);
        this.predictor = predictor;
        Arrays.fill(gains, 1);
    }

    @Override
    void prepare(Forecast[] all) {
        centre = withinRange(predictor.predict(channel));
        float unit = SIDES * (size(CausalWindow.WEST) + size(CausalWindow.NORTH))
                + OTHERS
                        * ((size(CausalWindow.NORTH_WEST) + size(CausalWindow.NORTH_EAST))
                                + (size(CausalWindow.FAR_WEST) + size(CausalWindow.FAR_NORTH)))
                + (DEVIATION * predictor.deviation(channel) + FLOOR);
        float surprise = channel == 0 ? 0 : Math.abs(window.ownError(channel - 1)) / all[channel - 1].spread;
        context = Math.min(SIZES - 1, Math.getExponent(unit / FLOOR)) * SURPRISES
                + Math.min(SURPRISES - 1, (int) (2 * surprise));
        spread = unit * gains[context];
    }

    @Override
    void climb(float centreSlope, float spreadSlope) {
        float gain = gains[context] * (1 + RATE * spreadSlope);
        gains[context] = gain > LEAST_GAIN ? (gain < MOST_GAIN ? gain : MOST_GAIN) : LEAST_GAIN;
    }

    private float size(int neighbour) {
        return Math.abs(window.error(neighbour, channel));
    }
}
