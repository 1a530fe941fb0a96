package org.intarsia.coder.block;

import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.coder.relief.ReliefDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Decodes a block with a relief, and then the texture of what it left. */
public final class TexturedReliefDecoder implements TileDecoder {
    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        BaseLayer baseLayer = BaseLayer.across(ReliefDecoder.layer(payload.readBlock(), layout, guide));
        return TextureDecoder.decode(payload, baseLayer, null);
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        ByteSource base = payload.readBlock();
        new ReliefDecoder().describe(base.copy(), layout, guide, report);
        report.layer(Layer.TEXTURE, payload.remaining());
        if (report.wantsSpending()) {
            TextureDecoder.decode(payload, BaseLayer.across(ReliefDecoder.layer(base, layout, guide)), report);
        }
    }
}
