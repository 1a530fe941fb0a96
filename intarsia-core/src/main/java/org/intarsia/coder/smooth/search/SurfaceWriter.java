package org.intarsia.coder.smooth.search;

import org.intarsia.coder.partition.CodedPartition;
import org.intarsia.coder.partition.search.TileSignal;
import org.intarsia.coder.smooth.SurfaceHeader;
import org.intarsia.coder.smooth.SurfaceSyntax;
import org.intarsia.coder.smooth.Surfaces;
import org.intarsia.entropy.BitCoder;
import org.intarsia.surface.Signal;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;

/** Chooses and writes what {@link Surfaces#read} reads, at one price of a bit. */
public final class SurfaceWriter {
    /** The square of the best step of a uniform quantiser, over the price of a bit: 6 / ln 2. */
    private static final double STEP_SQUARED = 8.66;

    private final LossyTile tile;
    private final double lambda;
    private final SurfaceHeader header;

    public SurfaceWriter(LossyTile tile, double lambda) {
        this.tile = tile;
        this.lambda = lambda;
        this.header = SurfaceHeader.of(
                Math.sqrt(STEP_SQUARED * lambda),
                tile.settings().integer(Settings.Option.ORDER).orElse(SurfaceHeader.ANY_ORDER),
                tile.importance() != null || TileSignal.isDepth(tile));
    }

    /** The step that the surfaces will have. */
    public double step() {
        return header.step(0);
    }

    public Surfaces write(BitCoder coder, CodedPartition partition, Signal signal) {
        return new SurfaceSyntax(tile.planes().layout(), partition, header.code(coder))
                .code(coder, new SurfaceQuantiser(signal, TileSignal.isDepth(tile), lambda));
    }
}
