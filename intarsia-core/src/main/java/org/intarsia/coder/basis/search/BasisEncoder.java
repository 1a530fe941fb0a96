package org.intarsia.coder.basis.search;

import static org.intarsia.entropy.Logarithm.log2;

import org.intarsia.coder.basis.BasisPiece;
import org.intarsia.coder.basis.BasisSyntax;
import org.intarsia.coder.basis.Dictionary;
import org.intarsia.coder.basis.PiecePlan;
import org.intarsia.coder.basis.orthonormal.BasisKind;
import org.intarsia.coder.partition.CodedPartition;
import org.intarsia.coder.partition.search.PartitionChooser;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.picture.Planes;
import org.intarsia.surface.Signal;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;

/** Encodes a tile for {@link CoderId#BASIS} or {@link CoderId#PURSUIT}. */
public final class BasisEncoder implements LossyEncoder {
    /** The chooser expects polynomials. These functions can say more, so a contour has to be this much more useful. */
    private static final double CONTOUR_PRICE = 6;

    /** The quantiser's step over the root of lambda. */
    private static final double STEP = 3;

    private final CoderId id;
    private final LossyTile tile;
    private final BasisKind kind;
    private final Dictionary dictionary;
    private final PartitionChooser chooser;

    public BasisEncoder(CoderId id, LossyTile tile) {
        this.id = id;
        this.tile = tile;
        this.kind = tile.settings().get(BasisKind.OPTION).orElse(BasisKind.HOUSEHOLDER);
        this.dictionary = id == CoderId.BASIS ? Dictionary.ofBasis(kind) : Dictionary.ofPursuit();
        this.chooser = new PartitionChooser(tile);
    }

    @Override
    public CodedTile encode(double lambda) {
        CodedPartition partition = chooser.choose(CONTOUR_PRICE * lambda);
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        if (id == CoderId.BASIS) {
            encoder.codeUniform(BasisKind.CODED.indexOf(kind), BasisKind.CODED.size());
        }
        BasisSyntax syntax = new BasisSyntax(encoder, dictionary, tile.planes().layout(), partition.regions());
        Planes decoded =
                syntax.code(tile.guide(), choices(syntax, chooser.signal().quantiserPrice(lambda)));
        ByteSink sink = new ByteSink();
        sink.write(partition.bytes());
        sink.write(encoder.finish());
        return new CodedTile(id, sink.toArray(), decoded);
    }

    private BasisSyntax.Choices choices(BasisSyntax syntax, double lambda) {
        Signal signal = chooser.signal().signal();
        return new BasisSyntax.Choices() {
            @Override
            public int stepIndex(int pixel) {
                double ratio = STEP * Math.sqrt(lambdaAt(pixel)) / BasisSyntax.FINEST_STEP;
                long index = Math.round(BasisSyntax.STEPS_PER_OCTAVE * log2(ratio));
                return (int) Math.max(0, Math.min(BasisSyntax.STEP_INDICES - 1, index));
            }

            @Override
            public PiecePlan plan(BasisPiece root, double step) {
                return new PiecePlanner(
                                signal,
                                dictionary,
                                syntax,
                                step,
                                lambdaAt(root.pixels()[0]),
                                tile.settings().effort())
                        .plan(root);
            }

            private double lambdaAt(int pixel) {
                return signal.weight(pixel) > 0 ? lambda / signal.weight(pixel) : lambda;
            }
        };
    }
}
