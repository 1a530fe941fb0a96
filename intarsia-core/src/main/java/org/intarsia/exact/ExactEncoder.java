package org.intarsia.exact;

import org.intarsia.exact.labels.LabelEncoder;
import org.intarsia.exact.quick.QuickEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Settings;

/** Picks the exact coder that suits a tile. */
public final class ExactEncoder {
    private ExactEncoder() {}

    /** The most pixels that a tile of this picture should have. */
    public static int tilePixels(Layout picture, Settings settings) {
        return settings.effort() >= 8 ? 4_400_000 : 2_200_000;
    }

    public static CodedTile encode(Planes tile, Settings settings) {
        if (QuickEncoder.applies(tile.layout(), settings)) {
            return QuickEncoder.encode(tile);
        }
        if (settings.has(Settings.Option.CONTOUR) || LabelEncoder.suits(tile)) {
            return LabelEncoder.encode(tile, settings);
        }
        return StoredCoder.encode(tile);
    }
}
