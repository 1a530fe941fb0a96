package org.intarsia.encode.exact;

import org.intarsia.coder.edges.search.EdgeEncoder;
import org.intarsia.coder.labels.search.LabelEncoder;
import org.intarsia.coder.quick.search.RunEncoder;
import org.intarsia.contour.ContourCode;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;

/** Picks among the coders of label maps, by effort. Each takes any tile, and keeps every sample. */
public final class MaskEncoder {
    /** From here on a single map is also coded by following its contours, which wins on a few. */
    private static final int TRIAL_EFFORT = 8;

    private MaskEncoder() {}

    public static Payload encode(Samples tile, Settings settings) {
        if (settings.has(ContourCode.OPTION)) {
            return byContours(tile, settings);
        }
        if (settings.effort() == 1 && RunEncoder.takes(tile.layout())) {
            return RunEncoder.encode(tile);
        }
        Payload edges = EdgeEncoder.encode(tile, settings);
        return settings.effort() >= TRIAL_EFFORT && settings.frames() == 1
                ? edges.orShorter(byContours(tile, settings))
                : edges;
    }

    private static Payload byContours(Samples tile, Settings settings) {
        return new Payload(LabelEncoder.encode(tile.read(), settings));
    }
}
