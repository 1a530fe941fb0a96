package org.intarsia.encode;

import java.util.Map;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.jspecify.annotations.Nullable;

/**
 * How to encode one picture.
 *
 * @param labels the user's own partition
 * @param labelQualities another quality for some of its labels
 * @param alphaQuality the quality of alpha in a lossy file; 0 keeps it exact
 * @param tileSide 0 to let the encoder choose
 */
public record Plan(
        Target target,
        Settings settings,
        @Nullable Samples labels,
        Map<Integer, Integer> labelQualities,
        int alphaQuality,
        int tileSide) {
    public Plan(Target target, Settings settings) {
        this(target, settings, null, Map.of(), 0, 0);
    }

    /** The plan of the lossless file that has the same tiles, partition and no-data value. */
    public Plan exact() {
        return new Plan(Target.EXACT, settings.only(Settings.Option.NO_DATA), labels, Map.of(), 0, tileSide);
    }

    public Plan with(Target newTarget, Settings newSettings) {
        return new Plan(newTarget, newSettings, labels, labelQualities, alphaQuality, tileSide);
    }
}
