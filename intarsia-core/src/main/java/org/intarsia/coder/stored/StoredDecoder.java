package org.intarsia.coder.stored;

import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.TileDecoder;

/** Reads samples that are packed as they are, plane after plane. */
public final class StoredDecoder implements TileDecoder {

    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        Planes tile = new Planes(layout);
        long pending = 0;
        int held = 0;
        for (int c = 0; c < tile.channels(); c++) {
            int[] plane = tile.plane(c);
            for (int i = 0; i < plane.length; i++) {
                for (; held < layout.bits(); held += 8) {
                    pending = pending << 8 | payload.readByte();
                }
                held -= layout.bits();
                plane[i] = (int) (pending >>> held) & layout.maxValue();
            }
        }
        return tile;
    }
}
