package org.intarsia.exact.depth;

import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.TileDecoder;

/** Reads what {@link DepthEncoder} wrote. */
public final class DepthDecoder implements TileDecoder {
    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        BadDataException.require(DepthSyntax.allows(layout), "the depth coder cannot hold a tile of this kind");
        ArithmeticDecoder coder = new ArithmeticDecoder(payload);
        Profile profile = coder.codeBits(0, 1) == 1 ? Profile.THOROUGH : Profile.QUICK;
        LevelTable table = LevelTable.UNKNOWN.code(coder, layout);
        return DepthSyntax.codePixels(
                coder, layout, Prior.load(profile), table, new boolean[layout.pixels()], Answers.UNKNOWN);
    }
}
