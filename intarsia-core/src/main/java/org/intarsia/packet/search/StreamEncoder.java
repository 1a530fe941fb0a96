package org.intarsia.packet.search;

import java.util.Arrays;
import java.util.List;
import org.intarsia.container.Content;
import org.intarsia.encode.CodedFile;
import org.intarsia.encode.FileEncoder;
import org.intarsia.encode.Plan;
import org.intarsia.encode.Target;
import org.intarsia.encode.TooSmallException;
import org.intarsia.fill.LabelSnap;
import org.intarsia.packet.Packet;
import org.intarsia.packet.PieceUnit;
import org.intarsia.packet.Scheme;
import org.intarsia.packet.SharedBlock;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Palettes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/** Turns a picture into a stream of packets. */
public final class StreamEncoder {
    public static final int MIN_PACKET_SIZE = Packet.MIN_SIZE;
    public static final int MAX_PACKET_SIZE = Packet.MAX_SIZE;

    /** Beyond this many packets, a lossy photograph is always smaller in pieces than whole under the erasure code. */
    private static final int FEW_PACKETS = 4;

    private static final double PROGRESS_OF_PIECES = 0.9;

    private final Content content;
    private final Plan plan;
    private final int size;
    private final Workers workers;
    private final boolean flat;
    private final Scheme scheme;
    private final Samples sketchColours;

    private StreamEncoder(Content content, Plan plan, int size, Workers workers) {
        Samples samples = content.samples();
        int[] palette = content.palette();
        boolean[] everywhere = new boolean[samples.layout().pixels()];
        Arrays.fill(everywhere, true);
        this.content = content;
        this.plan = plan;
        this.size = size;
        this.workers = workers;
        flat = LabelSnap.suits(samples, everywhere);
        boolean continuous = samples.layout().bits() <= 16
                && palette == null
                && !plan.settings().has(Settings.Option.NO_DATA)
                && (plan.target().isLossy() || !flat);
        scheme = new Scheme(samples.layout(), PieceUnit.RECTANGLES, continuous, palette != null);
        sketchColours = palette == null ? samples : Palettes.expand(samples, palette);
    }

    /** Without a unit, takes rectangles, or the whole file under the erasure code where that is no worse. */
    public static CodedFile encode(Content content, Plan plan, int size, @Nullable PieceUnit unit, Workers workers) {
        StreamEncoder encoder = new StreamEncoder(content, plan, size, workers);
        CodedFile stream = unit == null ? encoder.best() : encoder.inUnits(unit);
        workers.progress().accept(1);
        return stream;
    }

    private CodedFile inUnits(PieceUnit unit) {
        return unit == PieceUnit.FILE
                ? asFile()
                : new PieceStream(content, plan, scheme.withUnit(unit), size, workers.between(0, PROGRESS_OF_PIECES))
                        .encode(sketchColours);
    }

    private CodedFile best() {
        CodedFile pieces;
        try {
            pieces = inUnits(PieceUnit.RECTANGLES);
        } catch (TooSmallException forPieces) {
            try {
                return asFile();
            } catch (TooSmallException forFile) {
                throw forFile.least() < forPieces.least() ? forFile : forPieces;
            }
        }
        if (plan.target().isLossy() && scheme.continuous() && !flat && pieces.bytes().length > FEW_PACKETS * size) {
            return pieces;
        }
        try {
            CodedFile file = asFile();
            boolean noWorse = plan.target().kind() == Target.Kind.BYTES
                    ? file.squaredError() <= pieces.squaredError()
                    : file.bytes().length <= pieces.bytes().length;
            return noWorse ? file : pieces;
        } catch (TooSmallException forFile) {
            return pieces;
        }
    }

    private CodedFile asFile() {
        Framing framing = new Framing(scheme.withUnit(PieceUnit.FILE), size);
        CodedFile file = plan.target().kind() == Target.Kind.BYTES
                ? fileWithin((long) plan.target().value(), framing)
                : FileEncoder.encode(content, plan, workers.silent());
        byte[] shared = SharedBlock.ofFile(file.bytes()).write();
        int count = framing.fewestPackets(List.of(), shared.length);
        return new CodedFile(framing.write(List.of(), shared, count, sketchColours), file.squaredError());
    }

    private CodedFile fileWithin(long bytes, Framing framing) {
        int overhead = SharedBlock.ofFile(new byte[0]).overhead();
        int count = (int) (Math.min(bytes, Layout.MAX_SAMPLES) / size);
        int room = count == 0 ? 1 : framing.capacity(List.of(), count) - overhead;
        Target target = new Target(Target.Kind.BYTES, room);
        try {
            return FileEncoder.encode(content, plan.with(target, plan.settings()), workers.silent());
        } catch (TooSmallException tooSmall) {
            throw new TooSmallException(
                    bytes, (long) size * framing.fewestPackets(List.of(), tooSmall.least() + overhead));
        }
    }
}
