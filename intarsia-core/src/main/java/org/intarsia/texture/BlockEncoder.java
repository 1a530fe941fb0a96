package org.intarsia.texture;

import org.intarsia.entropy.ByteSink;
import org.intarsia.region.Regions;
import org.intarsia.smooth.SurfaceLayer;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyTile;
import org.jspecify.annotations.Nullable;

/** Writes block-coded tiles, with or without a base of regions and surfaces. */
final class BlockEncoder {
    private BlockEncoder() {}

    /** With no contours but the guide's. */
    static CodedTile plain(LossyTile tile, double lambda) {
        return write(
                CoderId.BLOCK, tile, new byte[0], Terrain.given(tile.planes().layout(), tile.guide()), lambda);
    }

    static CodedTile over(SurfaceLayer base, LossyTile tile, double lambda) {
        return write(CoderId.BLOCK, tile, base.bytes(), Terrain.on(base), lambda);
    }

    static CodedTile overRelief(SurfaceLayer relief, LossyTile tile, double lambda) {
        return write(CoderId.TEXTURED_RELIEF, tile, relief.bytes(), Terrain.across(relief), lambda);
    }

    private static CodedTile write(CoderId id, LossyTile tile, byte[] base, Terrain terrain, double lambda) {
        TextureEncoder.Texture texture =
                new TextureEncoder(tile.planes(), terrain, importance(tile, terrain), tile.settings()).encode(lambda);
        ByteSink sink = new ByteSink();
        sink.writeBlock(base);
        sink.write(texture.bytes());
        return new CodedTile(id, sink.toArray(), texture.decoded());
    }

    /** Each of the terrain's regions lies within one of the guide's, and takes its importance. */
    private static double @Nullable [] importance(LossyTile tile, Terrain terrain) {
        double[] ofGuide = tile.importance();
        Regions given = tile.guide().regions();
        Regions regions = terrain.regions();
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
