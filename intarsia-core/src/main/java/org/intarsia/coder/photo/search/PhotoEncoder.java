package org.intarsia.coder.photo.search;

import org.intarsia.coder.photo.PhotoModel;
import org.intarsia.coder.ranks.BitMeter;
import org.intarsia.coder.ranks.RankedTile;
import org.intarsia.entropy.ArithmeticEncoder;

/** Writes a tile as its levels, then its ranks under the {@link PhotoModel}. */
public final class PhotoEncoder {
    private PhotoEncoder() {}

    public static byte[] encode(RankedTile tile, int effort) {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        tile.writeLevels(encoder);
        PhotoModel.code(encoder, tile.ranks(), effort, BitMeter.NONE);
        return encoder.finish();
    }
}
