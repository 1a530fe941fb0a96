package org.intarsia.coder.photo;

/** The centre and spread of one channel's next sample, which is taken to follow Student's t distribution. */
public abstract sealed class Forecast permits QuickForecast, NetworkForecast {
    /** The distribution's degrees of freedom. Its density is then the inverse cube of a quadratic. */
    static final float FREEDOM = 5;

    /** Added to sizes of errors, so that a run of none does not promise certainty. */
    static final float FLOOR = 0.15f;

    private static final float BLUR = 0.02f;

    final CausalWindow window;
    final int channel;
    final int last;
    double centre;
    float spread;

    Forecast(CausalWindow window, int channel, int count) {
        this.window = window;
        this.channel = channel;
        this.last = count - 1;
    }

    public final double centre() {
        return centre;
    }

    public final float spread() {
        return spread;
    }

    /** Puts the sample in the window, and learns from it. */
    public final void learn(int sample) {
        float error = (float) (sample - centre);
        window.put(channel, sample, error);
        float squared = error * error + BLUR;
        float pull = (FREEDOM + 1) / (FREEDOM * spread * spread + squared);
        climb(pull * error, pull * squared - 1);
    }

    /** Looks at the window, in which this pixel's earlier channels are; {@code all} holds their forecasts. */
    abstract void prepare(Forecast[] all);

    /** Follows the slopes of the log likelihood with respect to the centre and to the logarithm of the spread. */
    abstract void climb(float centreSlope, float spreadSlope);

    /** Also turns NaN into zero. */
    final double withinRange(double value) {
        return value > 0 ? (value < last ? value : last) : 0;
    }
}
