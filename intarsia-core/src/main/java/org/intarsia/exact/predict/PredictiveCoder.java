package org.intarsia.exact.predict;

import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.exact.ranks.RankedTile;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.TileDecoder;

/** A tile as its levels, then its ranks under the {@link PhotoModel}. */
public final class PredictiveCoder implements TileDecoder {
    public static byte[] encode(RankedTile tile, int effort) {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        tile.writeLevels(encoder);
        PhotoModel.code(encoder, tile.ranks(), effort);
        return encoder.finish();
    }

    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        ArithmeticDecoder decoder = new ArithmeticDecoder(payload);
        RankedTile tile = RankedTile.readLevels(decoder, layout);
        PhotoModel.code(decoder, tile.ranks(), 0);
        return tile.samples();
    }
}
