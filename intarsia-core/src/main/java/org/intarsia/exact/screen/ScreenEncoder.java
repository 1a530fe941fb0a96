package org.intarsia.exact.screen;

import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.exact.ranks.Meter;
import org.intarsia.exact.ranks.RankedTile;

/** Writes a tile as its levels, then its ranks under the {@link ScreenModel}. */
public final class ScreenEncoder {
    private ScreenEncoder() {}

    public static byte[] encode(RankedTile tile, int effort) {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        tile.writeLevels(encoder);
        ScreenModel.code(encoder, tile.ranks(), effort, Meter.NONE);
        return encoder.finish();
    }
}
