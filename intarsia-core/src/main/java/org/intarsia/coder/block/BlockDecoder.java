package org.intarsia.coder.block;

import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.coder.smooth.SmoothDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Decodes a block-coded tile: a block with its regions and their surfaces, empty if it has none, then the texture. */
public final class BlockDecoder implements TileDecoder {
    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        BaseLayer baseLayer = baseLayer(payload.readBlock(), layout, guide);
        return TextureDecoder.decode(payload, baseLayer, null);
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        ByteSource base = payload.readBlock();
        if (base.remaining() > 0) {
            new SmoothDecoder().describe(base.copy(), layout, guide, report);
        } else if (guide.regions() != null) {
            report.regions(guide.regions());
        }
        report.layer(Layer.TEXTURE, payload.remaining());
        if (report.wantsSpending()) {
            TextureDecoder.decode(payload, baseLayer(base, layout, guide), report);
        }
    }

    private static BaseLayer baseLayer(ByteSource base, Layout layout, Guide guide) {
        return base.remaining() == 0
                ? BaseLayer.given(layout, guide)
                : BaseLayer.on(SmoothDecoder.layer(base, layout, guide));
    }
}
