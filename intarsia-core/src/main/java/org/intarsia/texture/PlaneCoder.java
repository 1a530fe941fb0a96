package org.intarsia.texture;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.LogitModel;

/** The walk over one plane's block trees, which encoder and decoder share so that they cannot drift apart. */
final class PlaneCoder {
    /** The encoder's side of the walk. It is asked in coding order. */
    interface Decisions {
        Split split(Block block);

        /** Fills the choice for the piece at hand. */
        void choose(boolean hasReferences, Choice choice);
    }

    /** A decoder decides nothing. */
    static final Decisions READ = new Decisions() {
        @Override
        public Split split(Block block) {
            return Split.NONE;
        }

        @Override
        public void choose(boolean hasReferences, Choice choice) {}
    };

    final Canvas canvas;
    final Pieces pieces;
    final Piece piece;
    final Predictor predictor;
    final Reconstructor reconstructor;
    final SplitSyntax splitSyntax;
    final PieceSyntax pieceSyntax;

    private final Choice choice = new Choice();
    private final float[] prediction = new float[Block.MAX_AREA];

    PlaneCoder(Canvas canvas, LogitModel model, Style style) {
        this.canvas = canvas;
        this.pieces = new Pieces(canvas);
        this.piece = new Piece(canvas);
        this.predictor = new Predictor(piece, style);
        this.reconstructor = new Reconstructor(piece);
        this.splitSyntax = new SplitSyntax(model, canvas);
        this.pieceSyntax = new PieceSyntax(model, piece);
    }

    Split codeTree(BitCoder coder, Block block, int history, Decisions decisions) {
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
