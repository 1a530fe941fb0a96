package org.intarsia.coder.block;

import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Decodes a texture that is tuned for looks: its quantiser varies with place, frequency and colour. */
public final class TunedDecoder implements TileDecoder {
    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        return TextureDecoder.decodeTuned(payload, BaseLayer.given(layout, guide), null);
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        if (guide.regions() != null) {
            report.regions(guide.regions());
        }
        report.choice("tune", "look");
        report.layer(Layer.TEXTURE, payload.remaining());
        if (report.wantsSpending()) {
            TextureDecoder.decodeTuned(payload, BaseLayer.given(layout, guide), report);
        }
    }
}
