package org.intarsia.coder.block;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;
import org.intarsia.transform.Resampler;

/** Decodes a tile that was coded small: how often its sides were halved, then the texture at that size. */
public final class ReducedDecoder implements TileDecoder {
    public static final int MAX_HALVINGS = 6;

    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        int halvings = payload.readByte();
        require(halvings >= 1 && halvings <= MAX_HALVINGS, "a tile is reduced by an impossible factor");
        BaseLayer baseLayer = BaseLayer.open(Resampler.shrunk(layout, 1 << halvings));
        return Resampler.enlarge(TextureDecoder.decode(payload, baseLayer, null), 1 << halvings, layout);
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        report.layer(Layer.TEXTURE, payload.remaining());
    }
}
