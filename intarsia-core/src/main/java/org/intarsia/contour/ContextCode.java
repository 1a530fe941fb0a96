package org.intarsia.contour;

import org.intarsia.contour.net.AdaptivePredictor;
import org.intarsia.contour.net.Network;
import org.intarsia.contour.net.Predictor;
import org.intarsia.entropy.BitCoder;

/**
 * Cracks in the order of the contours that they form, each decision predicted from a wide context. What is connected to
 * the frame comes first, then each island with what is connected to it. An instance codes one partition.
 */
public record ContextCode(Predictor moves, Predictor branches, Predictor islandStretches, Predictor islandCorners) {
    private static final int MOVE_SLOT_BITS = 15;
    private static final int OTHER_SLOT_BITS = 11;

    /** Loaded on first use. */
    private static final class Fitted {
        static final Network MOVES = Network.load(ContextCode.class, "moves.net");
        static final Network BRANCHES = Network.load(ContextCode.class, "branches.net");
        static final Network ISLAND_STRETCHES = Network.load(ContextCode.class, "island-stretches.net");
        static final Network ISLAND_CORNERS = Network.load(ContextCode.class, "island-corners.net");
    }

    /** With the format's own networks. */
    static ContextCode fitted() {
        return new ContextCode(
                new AdaptivePredictor(Fitted.MOVES, MOVE_SLOT_BITS),
                new AdaptivePredictor(Fitted.BRANCHES, OTHER_SLOT_BITS),
                new AdaptivePredictor(Fitted.ISLAND_STRETCHES, OTHER_SLOT_BITS),
                new AdaptivePredictor(Fitted.ISLAND_CORNERS, OTHER_SLOT_BITS));
    }

    public void encode(BitCoder coder, Cracks cracks) {
        code(coder, cracks, new Cracks(cracks.width(), cracks.height()));
    }

    void code(BitCoder coder, Cracks truth, Cracks known) {
        Drawing drawing = Drawing.framed(truth, known);
        StrokeTracer tracer = new StrokeTracer(coder, drawing, moves);
        BranchScan branchScan = new BranchScan(coder, drawing, branches, tracer);
        IslandScan islands = new IslandScan(coder, drawing, islandStretches, islandCorners);
        branchScan.finishConnected();
        while (known.width() > 2 && known.height() > 2 && islands.advance()) {
            known.ruleOutBefore(known.corner(islands.x(), islands.y()));
            tracer.trace(islands.x(), islands.y(), Heading.EAST, Strokes.ISLAND);
            branchScan.finishConnected();
        }
    }
}
