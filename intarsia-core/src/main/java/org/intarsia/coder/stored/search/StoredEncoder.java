package org.intarsia.coder.stored.search;

import org.intarsia.entropy.ByteSink;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;

/** Packs samples as they are, plane after plane: the ceiling on any tile's size. */
public final class StoredEncoder {
    private StoredEncoder() {}

    public static long size(Layout layout) {
        return ((long) layout.pixels() * layout.channels() * layout.bits() + 7) / 8;
    }

    public static CodedTile encode(Planes tile) {
        int bits = tile.layout().bits();
        ByteSink sink = new ByteSink();
        long pending = 0;
        int held = 0;
        for (int c = 0; c < tile.channels(); c++) {
            for (int sample : tile.plane(c)) {
                pending = pending << bits | Integer.toUnsignedLong(sample);
                for (held += bits; held >= 8; held -= 8) {
                    sink.writeByte((int) (pending >>> (held - 8)));
                }
            }
        }
        if (held > 0) {
            sink.writeByte((int) (pending << (8 - held)));
        }
        return new CodedTile(CoderId.STORED, sink.toArray(), tile);
    }
}
