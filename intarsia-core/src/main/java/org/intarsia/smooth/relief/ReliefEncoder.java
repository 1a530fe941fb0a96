package org.intarsia.smooth.relief;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.region.Regions;
import org.intarsia.smooth.CodedPartition;
import org.intarsia.smooth.PartitionChooser;
import org.intarsia.smooth.SurfaceLayer;
import org.intarsia.smooth.SurfaceWriter;
import org.intarsia.smooth.Surfaces;
import org.intarsia.surface.Moments;
import org.intarsia.surface.Signal;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;

/** Codes a tile as contours, polynomials, bumps and softened edges. All its pixels count alike, holes apart. */
public final class ReliefEncoder implements LossyEncoder {
    private final LossyTile tile;
    private final PartitionChooser chooser;

    public ReliefEncoder(LossyTile tile) {
        this.tile = new LossyTile(tile.planes(), tile.guide(), null, tile.settings());
        this.chooser = new PartitionChooser(this.tile);
    }

    @Override
    public CodedTile encode(double lambda) {
        SurfaceLayer layer = layer(lambda);
        return new CodedTile(CoderId.RELIEF, layer.bytes(), layer.surfaces());
    }

    /** The same, as a base for another coder. */
    public SurfaceLayer layer(double lambda) {
        CodedPartition partition = chooser.choose(lambda);
        Regions regions = partition.drawn();
        Signal signal = chooser.signal().signal();
        Terrain terrain = new Terrain(regions, tile.guide().holes());
        SurfaceWriter writer = new SurfaceWriter(tile, lambda);
        List<List<Bump>> bumps = sculpt(regions, terrain, lambda, writer.step());

        ArithmeticEncoder coder = new ArithmeticEncoder();
        Surfaces surfaces = writer.write(coder, partition, without(bumps, terrain, writer.step()));
        for (int c = 0; c < bumps.size(); c++) {
            BumpSyntax.code(coder, bumps.get(c), terrain.width, terrain.height);
            BumpSyntax.paint(bumps.get(c), terrain, surfaces.step(), surfaces.channels()[c]);
        }
        int[] weights = chooser.signal().keepsJumps()
                ? new int[EdgeSoftening.WEIGHTS]
                : SofteningFitter.fit(signal, surfaces, regions, lambda);
        EdgeSoftening.code(coder, weights);
        float[][] softened = EdgeSoftening.apply(surfaces.channels(), regions, surfaces.step(), weights);

        ByteSink sink = new ByteSink();
        sink.write(partition.bytes());
        sink.write(coder.finish());
        return new SurfaceLayer(
                sink.toArray(),
                partition,
                Signal.toPlanes(softened, tile.planes().layout()));
    }

    private List<List<Bump>> sculpt(Regions regions, Terrain terrain, double lambda, double step) {
        int channels = tile.planes().channels();
        if (!chooser.canModel(regions)) {
            return Collections.nCopies(channels, List.of());
        }
        Signal signal = chooser.signal().signal();
        Sculptor sculptor = new Sculptor(signal, terrain, Moments.of(signal, regions), lambda, step);
        List<List<Bump>> bumps = new ArrayList<>();
        for (int c = 0; c < channels; c++) {
            bumps.add(sculptor.sculpt(c, 2 + tile.settings().effort()));
        }
        return bumps;
    }

    /** What the bumps leave to the polynomials. */
    private Signal without(List<List<Bump>> bumps, Terrain terrain, double step) {
        Signal signal = chooser.signal().signal();
        float[][] rest = new float[bumps.size()][];
        for (int c = 0; c < rest.length; c++) {
            rest[c] = signal.channels()[c].clone();
            BumpSyntax.paint(bumps.get(c), terrain, -step, rest[c]);
        }
        return new Signal(signal.width(), signal.height(), rest, signal.weights());
    }
}
