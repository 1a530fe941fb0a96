package org.intarsia.coder.relief.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.intarsia.coder.partition.CodedPartition;
import org.intarsia.coder.partition.search.PartitionChooser;
import org.intarsia.coder.partition.search.TileSignal;
import org.intarsia.coder.relief.Bump;
import org.intarsia.coder.relief.BumpSyntax;
import org.intarsia.coder.relief.RegionSpans;
import org.intarsia.coder.relief.Softening;
import org.intarsia.coder.smooth.SurfaceLayer;
import org.intarsia.coder.smooth.search.SurfaceWriter;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BitPricer;
import org.intarsia.region.Regions;
import org.intarsia.surface.Moments;
import org.intarsia.surface.Signal;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;

/** Codes a tile as contours, polynomials, bumps and softened edges. All its pixels count alike, holes apart. */
public final class ReliefEncoder implements LossyEncoder {
    private static final int THOROUGH_EFFORT = 7;
    private static final int LEAST_BUMP_ROUNDS = 3;

    /** Softening hides the errors of contours, so if it does not pay at one price it will not below this many times that. */
    private static final double HARD_RANGE = 1.5;

    private final LossyTile tile;
    private final TileSignal source;

    /** The source with its anti-aliasing undone. */
    private final Signal sharp;

    private final boolean antiAliased;

    private final PartitionChooser chooser;

    /** The latest price at which softening did not pay. */
    private double hardPrice;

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
        RegionSpans spans = new RegionSpans(regions, tile.guide().holes());
        SurfaceWriter writer = new SurfaceWriter(tile, lambda);
        boolean hard = staysHard()
                || (lambda < HARD_RANGE * hardPrice
                        && !antiAliased
                        && tile.settings().effort() < THOROUGH_EFFORT);
        SofteningFitter softener = new SofteningFitter(source.signal(), hard, regions, writer.step(), lambda);
        Signal target = sharp;
        for (int i = 0; i < hardenings(); i++) {
            target = softener.hardened(
                    writer.write(new BitPricer(), partition, target).channels());
        }
        List<List<Bump>> bumps = chooseBumps(target, regions, spans, lambda, writer.step());

        ArithmeticEncoder coder = new ArithmeticEncoder();
        float[][] channels = writer.write(coder, partition, without(target, bumps, spans, writer.step()))
                .channels();
        for (int c = 0; c < channels.length; c++) {
            BumpSyntax.code(coder, bumps.get(c), spans.width, spans.height);
            BumpSyntax.paint(bumps.get(c), spans, writer.step(), channels[c]);
        }
        Softening softening = softener.fit(channels);
        softening.write(coder);
        hardPrice = !hard && softening.blends().isNone() ? lambda : hardPrice;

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

    private List<List<Bump>> chooseBumps(
            Signal signal, Regions regions, RegionSpans spans, double lambda, double step) {
        int channels = tile.planes().channels();
        if (!chooser.canModel(regions)) {
            return Collections.nCopies(channels, List.of());
        }
        int effort = tile.settings().effort();
        BumpChooser pursuit = new BumpChooser(signal, spans, Moments.of(signal, regions), lambda, step);
        List<List<Bump>> bumps = new ArrayList<>();
        for (int c = 0; c < channels; c++) {
            bumps.add(pursuit.chooseBumps(
                    c, effort < THOROUGH_EFFORT ? Math.max(LEAST_BUMP_ROUNDS, effort) : effort + 2));
        }
        return bumps;
    }

    /** What the bumps leave to the polynomials. */
    private static Signal without(Signal signal, List<List<Bump>> bumps, RegionSpans spans, double step) {
        float[][] rest = new float[bumps.size()][];
        for (int c = 0; c < rest.length; c++) {
            rest[c] = signal.channels()[c].clone();
            BumpSyntax.paint(bumps.get(c), spans, -step, rest[c]);
        }
        return new Signal(signal.width(), signal.height(), rest, signal.weights());
    }
}
