package org.intarsia.coder.ranks.search;

import java.util.OptionalDouble;
import org.intarsia.picture.Layout;
import org.intarsia.tile.Settings;

/** How far the samples of one channel may move, and which of them may not move at all. */
public record Tolerance(double maxError, OptionalDouble noData) {
    /** Alpha is never moved, since opaque must stay opaque. */
    public static Tolerance of(Settings settings, Layout layout, int channel) {
        double bound = channel < layout.colourChannels()
                ? settings.real(Settings.Option.MAX_ERROR).orElse(0)
                : 0;
        OptionalDouble noData = settings.real(Settings.Option.NO_DATA);
        if (layout.floating()) {
            return new Tolerance(bound, noData.isPresent() ? OptionalDouble.of((float) noData.getAsDouble()) : noData);
        }
        return new Tolerance(Math.floor(bound), noData);
    }

    /** Whether a value must stay as it is, and no other may become it. */
    public boolean pins(double value) {
        return !Double.isFinite(value) || (noData.isPresent() && value == noData.getAsDouble());
    }

    /** Whether one value may stand for another. */
    public boolean allows(double value, double substitute) {
        return maxError > 0 && Math.abs(value - substitute) <= maxError && !pins(value) && !pins(substitute);
    }
}
