package org.intarsia.packet.search;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.intarsia.container.Content;
import org.intarsia.encode.CodedFile;
import org.intarsia.encode.FileEncoder;
import org.intarsia.encode.LooseTileEncoder;
import org.intarsia.encode.Plan;
import org.intarsia.encode.RateSearch;
import org.intarsia.encode.Target;
import org.intarsia.encode.TooSmallException;
import org.intarsia.encode.lossy.LossyEncoders;
import org.intarsia.encode.quality.QualityScale;
import org.intarsia.packet.ObjectMesh;
import org.intarsia.packet.PacketPiece;
import org.intarsia.packet.PieceUnit;
import org.intarsia.packet.Rectangle;
import org.intarsia.packet.Scheme;
import org.intarsia.packet.SharedBlock;
import org.intarsia.packet.TriangleRun;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.segment.Segmenters;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.intarsia.tile.Tuning;
import org.intarsia.tile.Workers;

/** Makes a stream of pieces that meets a target. The pieces come first; the base takes the room that they leave. */
final class PieceStream {
    /** Squared error goes about as this power of the price of a bit. */
    private static final double ERROR_POWER = 0.65;

    private static final double MAX_CORRECTION = 20;

    private final Content content;
    private final Plan plan;
    private final Layout layout;
    private final int size;
    private final Workers workers;
    private final Framing framing;
    private final PacketPiece whole;
    private final Settings pieceSettings;
    private final BaseEncoder base;
    private final Budget budget;

    PieceStream(Content content, Plan plan, Scheme scheme, int size, Workers workers) {
        this.content = content;
        this.plan = plan;
        this.size = size;
        this.workers = workers;
        layout = scheme.layout();
        framing = new Framing(scheme, size);
        byte[] polygons = {};
        if (scheme.unit() == PieceUnit.TRIANGLES) {
            polygons = MeshEncoder.polygons(content, plan);
            whole = new TriangleRun(ObjectMesh.read(polygons, layout), 0, layout.pixels());
            pieceSettings = plan.settings().without(Segmenters.Kind.OPTION, Option.REGIONS, Option.MAJORITY);
        } else {
            whole = new Rectangle(layout.area(), layout.width());
            pieceSettings = plan.settings();
        }
        base = new BaseEncoder(
                content, plan, scheme, new SharedBlock(labels(), polygons, 0, new byte[0]), workers.silent());
        budget = new Budget(framing.payload(), framing.maxPiece(), base.leastLength());
    }

    CodedFile encode(Samples sketchColours) {
        Target target = plan.target();
        CodedPieces draft =
                switch (target.kind()) {
                    case EXACT -> exact(pieceSettings);
                    case QUALITY -> atQuality(target.value());
                    case PSNR -> atLeast(target.value());
                    case BYTES -> inPackets((int) (target.value() / size));
                };
        // A packet of symbols alone protects little, since it may be lost: one is added only where it is paid for.
        int paidFor = target.kind() == Target.Kind.BYTES
                ? (int) Math.min(target.value() / size, (double) Math.round(budget.packets(draft.bytes())))
                : 0;
        int count = Math.max(fewestPackets(draft), paidFor);
        byte[] shared = base.within(framing.capacity(draft.payloads(), count)).write();
        return new CodedFile(framing.write(draft.payloads(), shared, count, sketchColours), draft.squaredError());
    }

    private CodedPieces exact(Settings settings) {
        double step =
                2 * (layout.floating() ? 0 : settings.real(Option.MAX_ERROR).orElse(0)) + 2;
        PieceEncoder encoder = encoder(new Plan(Target.EXACT, settings), step * step);
        return encoder.encode(encoder.settle(draft -> 1, Integer.MAX_VALUE));
    }

    private CodedPieces atQuality(double quality) {
        int noData = plan.settings().integer(Option.NO_DATA).orElse(-1);
        QualityScale scale = new QualityScale(content.samples(), noData, Tuning.of(plan.settings()));
        double aim = scale.meanError(quality) * layout.pixels() * layout.colourChannels();
        boolean aims = LossyEncoders.isFreeToChoose(plan.settings());
        PieceEncoder encoder = lossyEncoder(scale.lambda(quality));
        CodedPieces settled = encoder.encode(encoder.settle(
                draft -> {
                    double error = draft.squaredError();
                    return aims && error > 0 ? correction(RateSearch.intoBand(error, aim) / error, ERROR_POWER) : 1;
                },
                Integer.MAX_VALUE));
        return aims && RateSearch.isFarWorse(settled.squaredError(), aim)
                ? atLeast(CodedFile.psnrAt(aim, layout))
                : settled;
    }

    private CodedPieces atLeast(double psnr) {
        double allowed = CodedFile.squaredErrorAt(psnr, layout);
        PieceEncoder encoder = lossyEncoder(RateSearch.likelyPrice(layout, new Target(Target.Kind.PSNR, psnr)));
        double lambda =
                encoder.settle(draft -> correction(allowed / draft.squaredError(), ERROR_POWER), Integer.MAX_VALUE);
        Trials trials = new Trials(encoder, Integer.MAX_VALUE);
        return new RateSearch(layout, trials)
                .startingAt(lambda)
                .atLeast(psnr)
                .map(trials::draftOf)
                .orElseGet(() -> exact(pieceSettings.only()));
    }

    private CodedPieces inPackets(int count) {
        long bytes = (long) Math.max(1, count) * size;
        PieceEncoder encoder =
                lossyEncoder(RateSearch.likelyPrice(layout, new Target(Target.Kind.BYTES, (double) bytes)));
        double lambda = encoder.settle(
                draft -> correction(count / budget.packets(draft.bytes()), PieceEncoder.SIZE_POWER),
                Math.max(1, count));
        Trials trials = new Trials(encoder, count);
        try {
            return trials.draftOf(
                    new RateSearch(layout, trials).startingAt(lambda).atMost(Math.max(1, (long) count * size)));
        } catch (TooSmallException tooSmall) {
            throw new TooSmallException((long) plan.target().value(), (tooSmall.least() + size - 1) / size * size);
        }
    }

    private static double correction(double ratio, double power) {
        return Math.max(1 / MAX_CORRECTION, Math.min(MAX_CORRECTION, StrictMath.pow(ratio, 1 / power)));
    }

    private PieceEncoder lossyEncoder(double lambda) {
        return encoder(new Plan(plan.target(), pieceSettings, null, Map.of(), plan.alphaQuality(), 0), lambda);
    }

    private PieceEncoder encoder(Plan piecePlan, double lambda) {
        return new PieceEncoder(content.samples(), new LooseTileEncoder(piecePlan), whole, budget, lambda, workers);
    }

    private int fewestPackets(CodedPieces draft) {
        return framing.fewestPackets(draft.payloads(), budget.leastShared(draft.bytes()));
    }

    private byte[] labels() {
        Samples labels = plan.labels();
        Plan exact = new Plan(Target.EXACT, plan.settings().only());
        return labels == null
                ? new byte[0]
                : FileEncoder.encode(new Content(labels), exact, workers.silent())
                        .bytes();
    }

    /** Shows drafts to a rate search as files of their streams' size before rounding, which varies smoothly. */
    private final class Trials implements DoubleFunction<CodedFile> {
        private final IdentityHashMap<CodedFile, CodedPieces> drafts = new IdentityHashMap<>();
        private final PieceEncoder encoder;
        private final int mostPackets;

        Trials(PieceEncoder encoder, int mostPackets) {
            this.encoder = encoder;
            this.mostPackets = mostPackets;
        }

        @Override
        public CodedFile apply(double lambda) {
            CodedPieces draft = encoder.encode(lambda);
            int fewest = fewestPackets(draft);
            double packets = Math.max(budget.packets(draft.bytes()), fewest > mostPackets ? fewest : 0);
            CodedFile standIn = new CodedFile(new byte[(int) Math.ceil(packets * size)], draft.squaredError());
            drafts.put(standIn, draft);
            return standIn;
        }

        CodedPieces draftOf(CodedFile standIn) {
            return Objects.requireNonNull(drafts.get(standIn));
        }
    }
}
