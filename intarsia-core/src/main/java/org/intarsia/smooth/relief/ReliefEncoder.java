package org.intarsia.smooth.relief;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BitPricer;
import org.intarsia.region.Regions;
import org.intarsia.smooth.CodedPartition;
import org.intarsia.smooth.PartitionChooser;
import org.intarsia.smooth.SurfaceLayer;
import org.intarsia.smooth.SurfaceWriter;
import org.intarsia.smooth.TileSignal;
import org.intarsia.surface.Moments;
import org.intarsia.surface.Signal;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;

/** Codes a tile as contours, polynomials, bumps and softened edges. All its pixels count alike, holes apart. */
public final class ReliefEncoder implements LossyEncoder {
    private static final int THOROUGH_EFFORT = 7;

    private final LossyTile tile;
    private final TileSignal source;

    /** The source with its anti-aliasing undone. */
    private final Signal sharp;

    private final boolean antiAliased;

    private final PartitionChooser chooser;

    public ReliefEncoder(LossyTile tile) {
        this.tile = new LossyTile(tile.planes(), tile.guide(), null, tile.settings());
        this.source = TileSignal.of(this.tile);
        Optional<Signal> sharpened = staysHard()
                ? Optional.empty()
                : EdgeSharpener.sharpen(source.signal(), tile.planes().layout().maxValue());
        this.antiAliased = sharpened.isPresent();
        this.sharp = sharpened.orElse(source.signal());
        this.chooser = new PartitionChooser(this.tile, source, sharp);
    }

    public TileSignal source() {
        return source;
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
        Terrain terrain = new Terrain(regions, tile.guide().holes());
        SurfaceWriter writer = new SurfaceWriter(tile, lambda);
        SofteningFitter softener = new SofteningFitter(source.signal(), staysHard(), regions, writer.step(), lambda);
        Signal target = sharp;
        for (int i = 0; i < hardenings(); i++) {
            target = softener.hardened(
                    writer.write(new BitPricer(), partition, target).channels());
        }
        List<List<Bump>> bumps = sculpt(target, regions, terrain, lambda, writer.step());

        ArithmeticEncoder coder = new ArithmeticEncoder();
        float[][] channels = writer.write(coder, partition, without(target, bumps, terrain, writer.step()))
                .channels();
        for (int c = 0; c < channels.length; c++) {
            BumpSyntax.code(coder, bumps.get(c), terrain.width, terrain.height);
            BumpSyntax.paint(bumps.get(c), terrain, writer.step(), channels[c]);
        }
        Softening softening = softener.fit(channels);
        softening.write(coder);

        return SurfaceLayer.of(
                partition,
                coder,
                Signal.toPlanes(softening.apply(), tile.planes().layout()));
    }

    /** A depth map's jumps and the edges of the user's own mask are never blended. */
    private boolean staysHard() {
        return source.keepsJumps() || tile.guide().complete();
    }

    /** How many times the surfaces' target is corrected for the softening that will follow. */
    private int hardenings() {
        return !antiAliased ? 0 : tile.settings().effort() < THOROUGH_EFFORT ? 1 : 2;
    }

    private List<List<Bump>> sculpt(Signal signal, Regions regions, Terrain terrain, double lambda, double step) {
        int channels = tile.planes().channels();
        if (!chooser.canModel(regions)) {
            return Collections.nCopies(channels, List.of());
        }
        Sculptor sculptor = new Sculptor(signal, terrain, Moments.of(signal, regions), lambda, step);
        List<List<Bump>> bumps = new ArrayList<>();
        for (int c = 0; c < channels; c++) {
            bumps.add(sculptor.sculpt(c, 2 + tile.settings().effort()));
        }
        return bumps;
    }

    /** What the bumps leave to the polynomials. */
    private static Signal without(Signal signal, List<List<Bump>> bumps, Terrain terrain, double step) {
        float[][] rest = new float[bumps.size()][];
        for (int c = 0; c < rest.length; c++) {
            rest[c] = signal.channels()[c].clone();
            BumpSyntax.paint(bumps.get(c), terrain, -step, rest[c]);
        }
        return new Signal(signal.width(), signal.height(), rest, signal.weights());
    }
}
