package org.intarsia.coder.smooth.search;

import org.intarsia.coder.partition.CodedPartition;
import org.intarsia.coder.partition.search.PartitionChooser;
import org.intarsia.coder.smooth.SurfaceLayer;
import org.intarsia.coder.smooth.Surfaces;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.surface.Signal;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;

/** Codes a tile as regions and polynomials. */
public final class SmoothEncoder implements LossyEncoder {
    private final LossyTile tile;
    private final PartitionChooser chooser;

    public SmoothEncoder(LossyTile tile) {
        this.tile = tile;
        this.chooser = new PartitionChooser(tile);
    }

    @Override
    public CodedTile encode(double lambda) {
        SurfaceLayer layer = layer(lambda, lambda);
        return new CodedTile(CoderId.SMOOTH, layer.bytes(), layer.surfaces());
    }

    /** A base for another coder, whose contours and surfaces may be bought at different prices. */
    public SurfaceLayer layer(double contourLambda, double surfaceLambda) {
        CodedPartition partition = chooser.choose(contourLambda);
        ArithmeticEncoder coder = new ArithmeticEncoder();
        Surfaces surfaces = new SurfaceWriter(tile, surfaceLambda)
                .write(coder, partition, chooser.signal().signal());
        return SurfaceLayer.of(
                partition,
                coder,
                Signal.toPlanes(surfaces.channels(), tile.planes().layout()));
    }
}
