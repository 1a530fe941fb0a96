package org.intarsia.format;

import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/** Turns a quality of 1 to 100 into the price of a bit, in squared error. */
public final class QualityScale {
    private final double unit;

    /** Deep samples are judged against the span that they use: a depth map seldom fills its 16 bits. */
    public QualityScale(Samples samples, int noData) {
        Layout layout = samples.layout();
        int least = layout.maxValue();
        int most = 0;
        for (int i = 0; layout.bits() > 8 && i < samples.count(); i++) {
            int value = samples.get(i);
            if (value != noData && i % layout.channels() < layout.colourChannels()) {
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
        }
        unit = layout.bits() > 8 ? Math.max(255, most - least) / 255.0 : layout.maxValue() / 255.0;
    }

    public double lambda(double quality) {
        double scale = quality < 50 ? 50 / quality : 2 - quality / 50;
        return 110 * StrictMath.pow(scale + 0.012, 1.15) * unit * unit;
    }
}
