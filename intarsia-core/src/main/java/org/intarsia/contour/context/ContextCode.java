package org.intarsia.contour.context;

import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.crack.Heading;
import org.intarsia.entropy.BitCoder;
import org.intarsia.model.AdaptivePredictor;
import org.intarsia.model.DecisionPredictor;
import org.intarsia.model.FittedNetwork;

/**
 * Cracks in the order of the contours that they form, each decision predicted from a wide context. What is connected to
 * the frame comes first, then each island with what is connected to it. An instance codes one partition.
 *
 * @param hasty whether the dull decisions get a brief context, which saves time and costs about 1% in size
 */
public record ContextCode(
        boolean hasty,
        DecisionPredictor moves,
        DecisionPredictor settledMoves,
        DecisionPredictor branches,
        DecisionPredictor islandStretches,
        DecisionPredictor islandCorners) {
    private static final int MOVE_SLOT_BITS = 14;
    private static final int OTHER_SLOT_BITS = 11;

    /** Loaded on first use. */
    private static final class Fitted {
        static final FittedNetwork MOVES = FittedNetwork.load("contour/moves.net");
        static final FittedNetwork SETTLED_MOVES = FittedNetwork.load("contour/settled-moves.net");
        static final FittedNetwork BRANCHES = FittedNetwork.load("contour/branches.net");
        static final FittedNetwork ISLAND_STRETCHES = FittedNetwork.load("contour/island-stretches.net");
        static final FittedNetwork ISLAND_CORNERS = FittedNetwork.load("contour/island-corners.net");
    }

    /** With the format's own networks. */
    public static ContextCode fitted(boolean hasty) {
        return new ContextCode(
                hasty,
                new AdaptivePredictor(Fitted.MOVES, MOVE_SLOT_BITS),
                new AdaptivePredictor(Fitted.SETTLED_MOVES, MOVE_SLOT_BITS - 2),
                new AdaptivePredictor(Fitted.BRANCHES, OTHER_SLOT_BITS),
                new AdaptivePredictor(Fitted.ISLAND_STRETCHES, OTHER_SLOT_BITS),
                new AdaptivePredictor(Fitted.ISLAND_CORNERS, OTHER_SLOT_BITS));
    }

    public void encode(BitCoder coder, Cracks cracks) {
        code(coder, cracks, new Cracks(cracks.width(), cracks.height()));
    }

    public void code(BitCoder coder, Cracks truth, Cracks known) {
        ContextState drawing = ContextState.framed(truth, known);
        StrokeTracer tracer = new StrokeTracer(coder, drawing, this);
        BranchScan branchScan = new BranchScan(coder, drawing, this, tracer);
        IslandScan islands = new IslandScan(coder, drawing, islandStretches, islandCorners);
        branchScan.finishConnected();
        while (known.width() > 2 && known.height() > 2 && islands.advance()) {
            known.ruleOutBefore(known.corner(islands.x(), islands.y()));
            tracer.trace(islands.x(), islands.y(), Heading.EAST, Strokes.ISLAND);
            branchScan.finishConnected();
        }
    }
}
