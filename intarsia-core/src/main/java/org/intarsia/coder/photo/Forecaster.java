package org.intarsia.coder.photo;

import java.util.Arrays;
import org.intarsia.coder.ranks.Ranks;

/** Forecasts the channels of the window's pixel, one after another, and learns from them. */
public final class Forecaster {
    private static final float ERROR_SHARE = 0.5f;
    private static final float LEAST_DOUBT = 0.5f;

    private final CausalWindow window;
    private final LeastSquares[] predictors;
    private final Forecast[] forecasts;

    public Forecaster(CausalWindow window, Ranks ranks, ForecastProfile forecasting) {
        this.window = window;
        predictors = forecasting.shapes().stream()
                .map(shape -> new LeastSquares(shape, window, ranks.width()))
                .toArray(LeastSquares[]::new);
        forecasts = new Forecast[ranks.channels()];
        Arrays.setAll(
                forecasts,
                c -> forecasting.neighbours() == 0
                        ? new QuickForecast(window, predictors[0], c, ranks.counts()[c])
                        : new NetworkForecast(window, predictors, c, ranks.counts()[c], forecasting));
    }

    public void beginPixel() {
        for (LeastSquares predictor : predictors) {
            predictor.beginPixel();
        }
    }

    /** The forecast of the next channel, which must {@link Forecast#learn} before another is asked for. */
    public Forecast forecast(int channel) {
        forecasts[channel].prepare(forecasts);
        return forecasts[channel];
    }

    /** Pixels that were hard to predict count for less in the fit. */
    public void endPixel() {
        float doubt = 0;
        for (int c = 0; c < forecasts.length; c++) {
            doubt += forecasts[c].spread() + ERROR_SHARE * Math.abs(window.ownError(c));
        }
        doubt = doubt / forecasts.length + LEAST_DOUBT;
        for (LeastSquares predictor : predictors) {
            predictor.learn(1 / doubt);
        }
    }
}
