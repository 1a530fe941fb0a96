package org.intarsia.coder.depth;

import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.TileDecoder;

/** Reads what {@code DepthEncoder} wrote. */
public final class DepthDecoder implements TileDecoder {
    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        BadDataException.require(DepthSyntax.allows(layout), "the depth coder cannot hold a tile of this kind");
        ArithmeticDecoder coder = new ArithmeticDecoder(payload);
        DepthProfile profile = coder.codeBits(0, 1) == 1 ? DepthProfile.THOROUGH : DepthProfile.QUICK;
        LevelTable table = LevelTable.UNKNOWN.code(coder, layout);
        return DepthSyntax.codePixels(
                coder, layout, DepthPriors.load(profile), table, new boolean[layout.pixels()], LevelDecisions.UNKNOWN);
    }
}
