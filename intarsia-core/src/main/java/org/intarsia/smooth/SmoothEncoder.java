package org.intarsia.smooth;

import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.picture.Layout;
import org.intarsia.surface.Signal;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;

/** Codes a tile as regions and polynomials. */
public final class SmoothEncoder implements LossyEncoder {
    /** The square of the best step of a uniform quantiser, over the price of a bit: 6 / ln 2. */
    private static final double STEP_SQUARED = 8.66;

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
        TileSignal signal = chooser.signal();
        Layout layout = tile.planes().layout();
        ArithmeticEncoder coder = new ArithmeticEncoder();
        SurfaceHeader header = SurfaceHeader.of(
                        Math.sqrt(STEP_SQUARED * surfaceLambda),
                        tile.settings().integer(Settings.Option.ORDER).orElse(SurfaceHeader.ANY_ORDER),
                        tile.importance() != null || signal.keepsJumps())
                .code(coder);
        float[][] surfaces = new SurfaceSyntax(
                        layout, partition.drawn(), tile.guide().holes(), header)
                .code(coder, new SurfaceQuantiser(signal, surfaceLambda));
        ByteSink sink = new ByteSink();
        sink.write(partition.bytes());
        sink.write(coder.finish());
        return new SurfaceLayer(sink.toArray(), partition, Signal.toPlanes(surfaces, layout));
    }
}
