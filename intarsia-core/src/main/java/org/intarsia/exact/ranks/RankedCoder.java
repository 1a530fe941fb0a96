package org.intarsia.exact.ranks;

import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** A tile as its levels, then its ranks under a model. */
public abstract class RankedCoder implements TileDecoder {
    /** Writes the ranks, or reads them into their planes; the effort is ignored when decoding. */
    protected abstract void codeRanks(BitCoder coder, Ranks ranks, int effort, Meter meter);

    public final byte[] encode(RankedTile tile, int effort) {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        tile.writeLevels(encoder);
        codeRanks(encoder, tile.ranks(), effort, Meter.NONE);
        return encoder.finish();
    }

    @Override
    public final Planes decode(ByteSource payload, Layout layout, Guide guide) {
        return read(payload, layout, Meter.NONE);
    }

    @Override
    public final void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        Meter.describe(payload, layout, report, meter -> read(payload, layout, meter));
    }

    private Planes read(ByteSource payload, Layout layout, Meter meter) {
        ArithmeticDecoder decoder = new ArithmeticDecoder(payload);
        RankedTile tile = RankedTile.readLevels(decoder, layout);
        codeRanks(decoder, tile.ranks(), 0, meter);
        return tile.samples();
    }
}
