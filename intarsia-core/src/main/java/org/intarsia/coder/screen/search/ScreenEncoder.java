package org.intarsia.coder.screen.search;

import org.intarsia.coder.ranks.BitMeter;
import org.intarsia.coder.ranks.RankedTile;
import org.intarsia.coder.screen.ScreenModel;
import org.intarsia.entropy.ArithmeticEncoder;

/** Writes a tile as its levels, then its ranks under the {@link ScreenModel}. */
public final class ScreenEncoder {
    private ScreenEncoder() {}

    public static byte[] encode(RankedTile tile, int effort) {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        tile.writeLevels(encoder);
        ScreenModel.code(encoder, tile.ranks(), effort, BitMeter.NONE);
        return encoder.finish();
    }
}
