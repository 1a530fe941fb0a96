package org.intarsia.exact.predict;

import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.exact.ranks.Meter;
import org.intarsia.exact.ranks.RankedTile;

/** Writes a tile as its levels, then its ranks under the {@link PhotoModel}. */
public final class PhotoEncoder {
    private PhotoEncoder() {}

    public static byte[] encode(RankedTile tile, int effort) {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        tile.writeLevels(encoder);
        PhotoModel.code(encoder, tile.ranks(), effort, Meter.NONE);
        return encoder.finish();
    }
}
