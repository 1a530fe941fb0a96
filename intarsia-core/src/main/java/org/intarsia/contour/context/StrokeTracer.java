package org.intarsia.contour.context;

import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.crack.Heading;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.model.DecisionPredictor;
import org.intarsia.model.Features;
import org.intarsia.picture.Interruption;

/** Codes the moves of the context code's strokes. A stroke runs through junctions, and ends on an earlier stroke. */
final class StrokeTracer {
    private static final int TURNS = 0;
    private static final int TURNS_INWARDS = 1;
    private static final int CROSSING_CONTEXTS = 8;
    private static final int CROSSING_MEMORY = 60;
    private static final int STEPS_BETWEEN_CHECKS = 1 << 12;

    private final BitCoder coder;
    private final ContextState drawing;
    private final DecisionPredictor moves;
    private final DecisionPredictor settledMoves;
    private final boolean hasty;
    private final Features features = new Features();
    private final StrokeShape trail = new StrokeShape();
    private final Straightness straightness;
    private final NearbyStrokes surroundings;
    private final AdaptiveBits crossings = new AdaptiveBits(CROSSING_CONTEXTS, CROSSING_MEMORY);
    private int lastCrossing;

    StrokeTracer(BitCoder coder, ContextState drawing, ContextCode code) {
        this.coder = coder;
        this.drawing = drawing;
        this.moves = code.moves();
        this.settledMoves = code.settledMoves();
        this.hasty = code.hasty();
        this.straightness = new Straightness(drawing.strokes());
        this.surroundings = new NearbyStrokes(drawing.known(), drawing.corners());
    }

    /** Draws a stroke whose first step is known. */
    void trace(int x, int y, int firstHeading, int kind) {
        Cracks known = drawing.known();
        Strokes strokes = drawing.strokes();
        strokes.begin(x, y, kind);
        drawing.corners().add(x, y);
        trail.start(x, y, firstHeading, kind == Strokes.ISLAND);
        straightness.start(firstHeading);
        strokes.step(firstHeading);
        lastCrossing = 0;
        int corner = known.corner(x, y);
        int heading = firstHeading;
        while (true) {
            boolean meetsStroke = known.at(known.next(corner, heading)) != 0;
            known.add(corner, heading);
            corner = known.next(corner, heading);
            drawing.corners().add(trail.x(), trail.y());
            int open = known.open(corner);
            if (open == 0 || (meetsStroke && !crosses(corner, open))) {
                return;
            }
            heading = Integer.bitCount(open) == 1 ? Integer.numberOfTrailingZeros(open) : codeMove(corner, open);
            strokes.step(heading);
            trail.step(heading);
            straightness.step(trail);
            if (trail.age() % STEPS_BETWEEN_CHECKS == 0) {
                Interruption.check();
            }
        }
    }

    /** Whether the stroke goes on beyond the one it has met, by the only way left. */
    private boolean crosses(int corner, int open) {
        int context = (open >> trail.heading() & 1) << 2 | lastCrossing << 1 | (trail.age() <= 2 ? 1 : 0);
        lastCrossing = crossings.code(coder, context, (drawing.truth().at(corner) & open) != 0 ? 1 : 0);
        if (lastCrossing == 0) {
            drawing.known().ruleOut(corner, open);
        }
        return lastCrossing == 1;
    }

    private int codeMove(int corner, int open) {
        int straight = trail.heading();
        int inner = trail.inner();
        int outer = Heading.opposite(inner);
        boolean straightOpen = (open >> straight & 1) != 0;
        boolean innerOpen = (open >> inner & 1) != 0;
        boolean outerOpen = (open >> outer & 1) != 0;
        features.clear();
        boolean brief = hasty
                && straightOpen
                && innerOpen
                && outerOpen
                && straightness.isSettled(trail)
                && surroundings.areClear(trail);
        if (brief) {
            trail.describeBriefly(features);
            straightness.describeBriefly(features, trail);
        } else {
            features.with(straightOpen).with(innerOpen).with(outerOpen).fitted();
            trail.describe(features);
            straightness.describe(features, trail);
            surroundings.describe(features, trail);
        }
        // Scaled-up masks and buildings turn on the same few lines.
        features.adaptive((straight & 1) == 0 ? trail.x() : ~trail.y());
        DecisionPredictor predictor = brief ? settledMoves : moves;
        predictor.see(features);

        int wanted = coder.isDecoding() ? straight : Continuation.choose(drawing, trail, corner, open);
        if (straightOpen && !predictor.code(coder, TURNS, wanted != straight)) {
            return straight;
        }
        if (!brief) {
            surroundings.turnOff(straight);
        }
        boolean inwards = (innerOpen && outerOpen) ? predictor.code(coder, TURNS_INWARDS, wanted == inner) : innerOpen;
        return inwards ? inner : outer;
    }
}
