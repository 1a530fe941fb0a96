package org.intarsia.coder.ranks;

import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Reads a tile as its levels, then its ranks under a model. */
public abstract class RankedDecoder implements TileDecoder {
    /** Reads the ranks into their planes. */
    public abstract void readRanks(BitCoder coder, Ranks ranks, BitMeter meter);

    @Override
    public final Planes decode(ByteSource payload, Layout layout, Guide guide) {
        return read(payload, layout, BitMeter.NONE);
    }

    @Override
    public final void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        BitMeter.describe(payload, layout, report, meter -> read(payload, layout, meter));
    }

    private Planes read(ByteSource payload, Layout layout, BitMeter meter) {
        ArithmeticDecoder decoder = new ArithmeticDecoder(payload);
        RankedTile tile = RankedTile.readLevels(decoder, layout);
        readRanks(decoder, tile.ranks(), meter);
        return tile.samples();
    }
}
