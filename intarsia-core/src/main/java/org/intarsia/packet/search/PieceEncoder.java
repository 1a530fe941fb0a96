package org.intarsia.packet.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.intarsia.encode.CodedFile;
import org.intarsia.encode.LooseTileEncoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.packet.Atlas;
import org.intarsia.packet.PacketPiece;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Workers;

/** Cuts a picture into pieces that each nearly fill a packet, and codes them. */
final class PieceEncoder {
    /** Size goes about as this power of the price of a bit. */
    static final double SIZE_POWER = -0.55;

    private static final double LEAST_LAMBDA = 0.01;
    /** Sides that are not multiples of this cost the block coder up to 8% more. */
    private static final int LOSSY_GRAIN = 16;

    private static final int LOSSY_ROUNDS = 5;
    private static final int EXACT_ROUNDS = 2;

    /** A cut stands if the price is within this factor of its aim, and the sizes deviate by no more than this share. */
    private static final double SETTLED_PRICE = 1.12;

    private static final double SETTLED_SIZES = 0.05;
    private static final double SETTLED_COUNT = 0.55;

    /** A piece that is too long by more than this factor is cut again rather than coded more coarsely. */
    private static final double MAX_SQUEEZE = 1.4;

    /** Unequal prices cost bytes as the square of their spread, so only this share of a deviation is levelled. */
    private static final double LEVELLED_SHARE = 0.5;

    private static final double MAX_LEVELLED = 1.2;
    private static final int SQUEEZES = 4;
    private static final double SQUEEZE_MARGIN = 1.015;

    private final Samples picture;
    private final LooseTileEncoder coder;
    private final PacketPiece whole;
    private final Budget budget;
    private final Workers workers;
    private final CostMap costs;
    private double lambda;
    private double progress;
    private List<PacketPiece> pieces = List.of();
    private CodedPieces draft = new CodedPieces(List.of());

    /** Starts at a price for a bit, which for an exact coder only tells how fine its steps are. */
    PieceEncoder(
            Samples picture, LooseTileEncoder coder, PacketPiece whole, Budget budget, double lambda, Workers workers) {
        this.picture = picture;
        this.coder = coder;
        this.whole = whole;
        this.budget = budget;
        this.lambda = Math.max(LEAST_LAMBDA, lambda);
        this.workers = workers;
        costs = new CostMap(
                picture,
                Math.sqrt(this.lambda),
                coder.isLossy() ? 1 : picture.layout().channels());
    }

    /**
     * Cuts, codes and cuts again by what the pieces took, while the price moves towards its aim. Returns the price that
     * should meet it.
     *
     * @param correction the factor by which a draft's price should change
     */
    double settle(ToDoubleFunction<CodedPieces> correction, int mostPieces) {
        for (int round = coder.isLossy() ? LOSSY_ROUNDS : EXACT_ROUNDS; ; round--) {
            pieces = cut(whole, (int) Math.min(mostPieces, Math.round(budget.pieces(costs.total()))));
            draft = new CodedPieces(nextWorkers()
                    .map(pieces.size(), i -> encoderOf(pieces.get(i)).apply(lambda)));
            for (int i = 0; i < pieces.size(); i++) {
                costs.calibrate(pieces.get(i).atlas(), draft.pieces().get(i).bytes().length);
            }
            double factor = Math.max(LEAST_LAMBDA / lambda, correction.applyAsDouble(draft));
            double sizeFactor = StrictMath.pow(factor, SIZE_POWER);
            double wanted = Math.min(mostPieces, budget.pieces(draft.bytes() * sizeFactor));
            if (round == 1 || (Math.max(factor, 1 / factor) <= SETTLED_PRICE && isEven(wanted))) {
                return lambda * factor;
            }
            lambda *= factor;
            costs.scale(sizeFactor);
        }
    }

    /** Codes the settled pieces at about a price, and makes each fit its packet. */
    CodedPieces encode(double price) {
        List<List<CodedFile>> fitted = nextWorkers().map(pieces.size(), i -> {
            PacketPiece piece = pieces.get(i);
            CodedFile settled = draft.pieces().get(i);
            double own = price * levelling(settled);
            return fit(piece, coder.isLossy() ? encoderOf(piece).apply(own) : settled, own);
        });
        return new CodedPieces(fitted.stream().flatMap(List::stream).toList());
    }

    /**
     * The factor on a piece's price that brings its size nearer to the mean. Even pieces leave even room for symbols,
     * so less of the erasure code is kept back against losing the roomiest packets.
     */
    private double levelling(CodedFile settled) {
        double ratio = settled.bytes().length * pieces.size() / draft.bytes();
        double bounded = Math.max(1 / MAX_LEVELLED, Math.min(MAX_LEVELLED, ratio));
        return StrictMath.pow(bounded, -LEVELLED_SHARE / SIZE_POWER);
    }

    private boolean isEven(double wantedCount) {
        double mean = draft.bytes() / pieces.size();
        double graininess = grain() / Math.sqrt((double) whole.pixels() / pieces.size()) / 4;
        double squares = 0;
        for (CodedFile piece : draft.pieces()) {
            squares += (piece.bytes().length - mean) * (piece.bytes().length - mean);
        }
        return Math.abs(wantedCount - pieces.size()) <= Math.max(SETTLED_COUNT, SETTLED_SIZES / 3 * wantedCount)
                && Math.sqrt(squares / pieces.size()) <= (SETTLED_SIZES + graininess) * mean;
    }

    private List<CodedFile> fit(PacketPiece piece, CodedFile first, double price) {
        CodedFile coded = first;
        double raised = price;
        for (int tries = coder.isLossy() ? SQUEEZES : 0;
                tries > 0 && excess(coded) > 1 && excess(coded) <= MAX_SQUEEZE;
                tries--) {
            raised *= StrictMath.pow(excess(coded) * SQUEEZE_MARGIN, -1 / SIZE_POWER);
            coded = encoderOf(piece).apply(raised);
        }
        if (excess(coded) <= 1) {
            return List.of(coded);
        }
        if (piece.pixels() == 1) {
            throw new IllegalArgumentException("not even one pixel fits in a packet of this size");
        }
        List<CodedFile> parts = new ArrayList<>();
        for (PacketPiece part : cut(piece, Math.max(2, (int) Math.ceil(budget.pieces(first.bytes().length))))) {
            parts.addAll(fit(part, encoderOf(part).apply(price), price));
        }
        return parts;
    }

    private int grain() {
        return coder.isLossy() ? LOSSY_GRAIN : 1;
    }

    private double excess(CodedFile piece) {
        return (double) piece.bytes().length / budget.maxPiece();
    }

    private List<PacketPiece> cut(PacketPiece piece, int parts) {
        return piece.cut(costs.costs(), parts, grain()).stream()
                .flatMap(part -> part.isCodable() ? Stream.of(part) : cut(part, 2).stream())
                .toList();
    }

    private DoubleFunction<CodedFile> encoderOf(PacketPiece piece) {
        Atlas atlas = piece.atlas();
        return price -> {
            double share = (double) piece.pixels() / whole.pixels();
            CodedFile coded = coder.encode(atlas.gather(picture), atlas.unused(), share, price);
            ByteSink sink = new ByteSink();
            piece.writeAddress(sink);
            sink.write(coded.bytes());
            return new CodedFile(sink.toArray(), coded.squaredError());
        };
    }

    /** The number of passes is not known beforehand, so each is shown as a share of what remains. */
    private Workers nextWorkers() {
        double from = progress;
        progress += (1 - progress) / 3;
        return workers.between(from, progress);
    }
}
