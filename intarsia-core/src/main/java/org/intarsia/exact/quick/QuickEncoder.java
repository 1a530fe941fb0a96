package org.intarsia.exact.quick;

import org.intarsia.exact.labels.LabelEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Settings;

/** Effort 1: picks between the two real-time coders. */
public final class QuickEncoder {
    private QuickEncoder() {}

    public static boolean applies(Layout layout, Settings settings) {
        return settings.effort() == 1 && layout.bits() <= Character.SIZE && !settings.has(Settings.Option.CONTOUR);
    }

    public static CodedTile encode(Planes tile) {
        return RunEncoder.takes(tile.layout()) && LabelEncoder.suits(tile)
                ? RunEncoder.encode(tile)
                : PredictionEncoder.encode(tile);
    }
}
