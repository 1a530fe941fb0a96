package org.intarsia.coder.block;

import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.BlockPiece;
import org.intarsia.coder.block.plane.BlockPieces;
import org.intarsia.coder.block.plane.ContentClass;
import org.intarsia.coder.block.plane.Mode;
import org.intarsia.coder.block.plane.PieceCode;
import org.intarsia.coder.block.plane.Reconstructor;
import org.intarsia.coder.block.plane.Split;
import org.intarsia.coder.block.predict.IntraPredictor;
import org.intarsia.entropy.BitCoder;
import org.intarsia.model.LogitModel;

/** The walk over one plane's block trees, which encoder and decoder share so that they cannot drift apart. */
public final class PlaneCoder {
    /** The encoder's side of the walk. It is asked in coding order. */
    public interface Decisions {
        Split split(Block block);

        /** Fills the choice for the piece at hand. */
        void choose(boolean hasReferences, PieceCode choice);
    }

    /** A decoder decides nothing. */
    static final Decisions READ = new Decisions() {
        @Override
        public Split split(Block block) {
            return Split.NONE;
        }

        @Override
        public void choose(boolean hasReferences, PieceCode choice) {}
    };

    public final BlockCanvas canvas;
    public final BlockPieces pieces;
    public final BlockPiece piece;
    public final IntraPredictor predictor;
    public final Reconstructor reconstructor;
    public final SplitSyntax splitSyntax;
    public final PieceSyntax pieceSyntax;

    private final PieceCode choice = new PieceCode();
    private final float[] prediction = new float[Block.MAX_AREA];

    public PlaneCoder(BlockCanvas canvas, LogitModel model, ContentClass style) {
        this.canvas = canvas;
        this.pieces = new BlockPieces(canvas);
        this.piece = new BlockPiece(canvas);
        this.predictor = new IntraPredictor(piece, style);
        this.reconstructor = new Reconstructor(piece);
        this.splitSyntax = new SplitSyntax(model, canvas);
        this.pieceSyntax = new PieceSyntax(model, piece);
    }

    public Split codeTree(BitCoder coder, Block block, int history, Decisions decisions) {
        boolean forced = !pieces.find(block);
        Split split = decisions.split(block);
        if (pieces.count() > 0) {
            split = splitSyntax.code(coder, block, history, !pieces.isWhole(), forced, split);
        }
        if (split == Split.NONE) {
            codeLeaf(coder, block, decisions);
            return split;
        }
        Split previous = Split.NONE;
        for (int index = 0; index < split.parts(); index++) {
            previous =
                    codeTree(coder, block.part(split, index), SplitSyntax.history(split, index, previous), decisions);
        }
        return split;
    }

    private void codeLeaf(BitCoder coder, Block block, Decisions decisions) {
        choice.mode = Mode.SURFACE;
        choice.count = 0;
        for (int index = 0; index < pieces.count(); index++) {
            piece.moveTo(block, pieces, index);
            boolean hasReferences = predictor.prepare();
            decisions.choose(hasReferences, choice);
            pieceSyntax.code(coder, hasReferences, choice);
            predictor.predict(choice.mode, choice.gains, prediction);
            reconstructor.paint(choice, 0, prediction);
        }
        canvas.mark(block, choice);
    }
}
