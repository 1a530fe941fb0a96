package org.intarsia.coder.block.search;

import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.coder.smooth.SurfaceLayer;
import org.intarsia.entropy.ByteSink;
import org.intarsia.region.Regions;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyTile;
import org.jspecify.annotations.Nullable;

/** Writes block-coded tiles, with or without a base of regions and surfaces. */
public final class BlockEncoder {
    private BlockEncoder() {}

    /** With no contours but the guide's. */
    public static CodedTile plain(LossyTile tile, double lambda) {
        return write(
                CoderId.BLOCK, tile, new byte[0], BaseLayer.given(tile.planes().layout(), tile.guide()), lambda);
    }

    public static CodedTile over(SurfaceLayer base, LossyTile tile, double lambda) {
        return write(CoderId.BLOCK, tile, base.bytes(), BaseLayer.on(base), lambda);
    }

    public static CodedTile overRelief(SurfaceLayer relief, LossyTile tile, double lambda) {
        return write(CoderId.TEXTURED_RELIEF, tile, relief.bytes(), BaseLayer.across(relief), lambda);
    }

    private static CodedTile write(CoderId id, LossyTile tile, byte[] base, BaseLayer baseLayer, double lambda) {
        TextureEncoder.Texture texture = new TextureEncoder(
                        tile.planes(), baseLayer, importance(tile, baseLayer), tile.settings())
                .encode(lambda);
        ByteSink sink = new ByteSink();
        sink.writeBlock(base);
        sink.write(texture.bytes());
        return new CodedTile(id, sink.toArray(), texture.decoded());
    }

    /** Each of the base layer's regions lies within one of the guide's, and takes its importance. */
    private static double @Nullable [] importance(LossyTile tile, BaseLayer baseLayer) {
        double[] ofGuide = tile.importance();
        Regions given = tile.guide().regions();
        Regions regions = baseLayer.regions();
        if (ofGuide == null || given == null || regions == null) {
            return null;
        }
        double[] importance = new double[regions.count()];
        for (int i = 0; i < regions.ids().length; i++) {
            importance[regions.ids()[i]] = ofGuide[given.ids()[i]];
        }
        return importance;
    }
}
