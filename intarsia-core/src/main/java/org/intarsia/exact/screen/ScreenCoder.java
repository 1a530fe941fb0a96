package org.intarsia.exact.screen;

import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.exact.ranks.Meter;
import org.intarsia.exact.ranks.RankedTile;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** A tile as its levels, then its ranks under the {@link ScreenModel}. */
public final class ScreenCoder implements TileDecoder {
    public static byte[] encode(RankedTile tile, int effort) {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        tile.writeLevels(encoder);
        ScreenModel.code(encoder, tile.ranks(), effort, Meter.NONE);
        return encoder.finish();
    }

    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        return read(payload, layout, Meter.NONE);
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        Meter.describe(payload, layout, report, meter -> read(payload, layout, meter));
    }

    private static Planes read(ByteSource payload, Layout layout, Meter meter) {
        ArithmeticDecoder decoder = new ArithmeticDecoder(payload);
        RankedTile tile = RankedTile.readLevels(decoder, layout);
        ScreenModel.code(decoder, tile.ranks(), 0, meter);
        return tile.samples();
    }
}
