package org.intarsia.coder.fastdepth;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.coder.depth.DepthSyntax;
import org.intarsia.coder.depth.LevelDecisions;
import org.intarsia.coder.depth.LevelTable;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Guide;
import org.intarsia.tile.TileDecoder;

/** Reads what {@code FastDepthEncoder} wrote. */
public final class FastDepthDecoder implements TileDecoder {
    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        return decodeSamples(payload, layout, guide).read();
    }

    @Override
    public Samples decodeSamples(ByteSource payload, Layout layout, Guide guide) {
        require(DepthSyntax.allows(layout), "the fast depth coder cannot hold a tile of this kind");
        ArithmeticDecoder coder = new ArithmeticDecoder(payload);
        FastDepthPriors priors = FastDepthPriors.load();
        LevelTraits traits = LevelTraits.UNKNOWN.code(coder);
        LevelTable table = LevelTable.UNKNOWN.code(coder, layout);
        return new LevelScan(coder, layout, priors, traits, table, LevelDecisions.UNKNOWN).code(new boolean[0]);
    }
}
