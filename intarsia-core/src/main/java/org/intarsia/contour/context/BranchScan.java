package org.intarsia.contour.context;

import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.crack.Heading;
import org.intarsia.entropy.BitCoder;
import org.intarsia.model.DecisionPredictor;
import org.intarsia.model.Features;
import org.intarsia.model.Scale;
import org.intarsia.picture.Interruption;

/** Walks each stroke again, in order, and codes where others branch from it. Branches favour its kinks. */
final class BranchScan {
    private static final int BRANCHES = 0;
    private static final int TAKES_FIRST_WAY = 1;
    private static final int TURN_REACH = 2;
    private static final int TURN_PATTERNS = 243;
    private static final int SHORT_ARM = 4;
    private static final int LONG_ARM = 12;
    private static final int USUAL_SPACING = 400;
    private static final int PLAIN_STEPS = 4;
    private static final int PLAIN_BEND = 4;
    private static final int PLAIN_DISTANCE = 2;

    private static final Scale SHORT_BEND = Scale.signed(2, 5, 8, 12);
    private static final Scale LONG_BEND = Scale.signed(8, 20, 40, 70);
    private static final Scale BEND_CHANGE = Scale.between(-1, 1);
    private static final Scale STEPS = Scale.from(1, 2, 3, 5, 9, 17, 40, 100, 300);
    private static final Scale DISTANCE = Scale.from(1, 2, 3, 5, 9, DrawnCorners.FAR);
    private static final Scale RARITY = Scale.between(2, 12);

    private final BitCoder coder;
    private final ContextState drawing;
    private final DecisionPredictor predictor;
    private final boolean hasty;
    private final StrokeTracer tracer;
    private final Features features = new Features();

    /** For the frame and for other strokes. */
    private final int[] plainCorners = {USUAL_SPACING, USUAL_SPACING};

    private final int[] plainBranches = new int[plainCorners.length];
    private int nextStroke;
    private int[] xs = {};
    private int[] ys = {};
    private int length;
    private int firstStep;
    private int kind;
    private int lastBranch;
    private int lastBranchTurn;
    private int cornersAsked = USUAL_SPACING;
    private int branchesFound = 1;

    BranchScan(BitCoder coder, ContextState drawing, ContextCode code, StrokeTracer tracer) {
        this.coder = coder;
        this.drawing = drawing;
        this.predictor = code.branches();
        this.hasty = code.hasty();
        this.tracer = tracer;
    }

    /** Draws everything that is connected to the strokes drawn so far. */
    void finishConnected() {
        for (; nextStroke < drawing.strokes().count(); nextStroke++) {
            Interruption.check();
            lay(nextStroke);
            for (int point = nextBranch(1); point <= length; point = nextBranch(point)) {
                drawBranch(point);
            }
        }
    }

    private void lay(int stroke) {
        Strokes strokes = drawing.strokes();
        firstStep = strokes.firstStep(stroke);
        length = strokes.firstStep(stroke + 1) - firstStep;
        kind = strokes.kind(stroke);
        lastBranch = 0;
        lastBranchTurn = Heading.BACK;
        if (length >= xs.length) {
            xs = new int[length + length / 2 + 1];
            ys = new int[xs.length];
        }
        xs[0] = strokes.x(stroke);
        ys[0] = strokes.y(stroke);
        for (int step = 0; step < length; step++) {
            xs[step + 1] = xs[step] + Heading.dx(strokes.heading(firstStep + step));
            ys[step + 1] = ys[step] + Heading.dy(strokes.heading(firstStep + step));
        }
    }

    /** The first point from this one on that has a branch still to draw; past the stroke's end if none has. */
    private int nextBranch(int from) {
        Cracks known = drawing.known();
        int point = from;
        for (; point <= length; point++) {
            int corner = known.corner(xs[point], ys[point]);
            int open = known.open(corner);
            if (open != 0) {
                if (codeBranches(point, waysFrom(point, open), (drawing.truth().at(corner) & open) != 0)) {
                    break;
                }
                known.ruleOut(corner, open);
            }
        }
        return point;
    }

    private void drawBranch(int point) {
        int corner = drawing.known().corner(xs[point], ys[point]);
        int ways = waysFrom(point, drawing.known().open(corner));
        int heading = firstWay(point, ways);
        describe(point, ways);
        if (Integer.bitCount(ways) > 1
                && !predictor.code(coder, TAKES_FIRST_WAY, drawing.truth().has(corner, heading))) {
            drawing.known().ruleOut(corner, 1 << heading);
            heading = lastWay(point, ways);
        }
        branchesFound++;
        lastBranch = point;
        lastBranchTurn = Heading.turn(headingFrom(point - 1), heading);
        tracer.trace(xs[point], ys[point], heading, Strokes.BRANCH);
    }

    /** The open ways, with one bit for each turn from the heading of arrival. */
    private int waysFrom(int point, int open) {
        return (open | open << Heading.COUNT) >> headingFrom(point - 1) & 0xF;
    }

    private int firstWay(int point, int ways) {
        return Heading.turned(headingFrom(point - 1), Integer.numberOfTrailingZeros(ways));
    }

    private int lastWay(int point, int ways) {
        return Heading.turned(headingFrom(point - 1), Scale.octave(ways) - 1);
    }

    private boolean codeBranches(int point, int ways, boolean branches) {
        cornersAsked++;
        if (!hasty || !isPlain(point, ways)) {
            describe(point, ways);
            return predictor.code(coder, BRANCHES, branches);
        }
        int context = kind == Strokes.FRAME ? 0 : 1;
        int probability = (int) ((plainBranches[context] + 1L) * BitCoder.ONE / ++plainCorners[context]);
        int bit = coder.code(branches ? 1 : 0, Math.max(1, probability));
        plainBranches[context] += bit;
        return bit == 1;
    }

    /** Far from any kink, junction or other stroke, one corner is as likely to branch as the next. */
    private boolean isPlain(int point, int ways) {
        return point - lastBranch > PLAIN_STEPS
                && length - point > PLAIN_STEPS
                && Math.abs(bend(point, SHORT_ARM)) <= PLAIN_BEND
                && drawing.corners().distance(xs[point], ys[point], firstWay(point, ways)) > PLAIN_DISTANCE
                && drawing.corners().distance(xs[point], ys[point], lastWay(point, ways)) > PLAIN_DISTANCE;
    }

    private void describe(int point, int ways) {
        int first = firstWay(point, ways);
        int last = lastWay(point, ways);
        int x = xs[point];
        int y = ys[point];
        int turns = 0;
        for (int at = point - TURN_REACH; at <= point + TURN_REACH; at++) {
            turns = turns * 3 + ((headingFrom(at) - headingFrom(at - 1) + 1) & 3);
        }
        int shortBend = bend(point, SHORT_ARM);
        int junction = Integer.bitCount(drawing.known().at(drawing.known().corner(x, y))) > 2 ? 1 : 0;
        features.clear();
        features.with(turns, TURN_PATTERNS).fitted();
        features.with(ways, 1 << Heading.COUNT)
                .with(junction, 2)
                .with(kind, Strokes.KINDS)
                .both();
        features.with(SHORT_BEND, shortBend)
                .with(LONG_BEND, bend(point, LONG_ARM))
                .both();
        features.with(SHORT_BEND, shortBend)
                .with(BEND_CHANGE, Math.abs(shortBend) - Math.abs(bend(point - 1, SHORT_ARM)))
                .with(BEND_CHANGE, Math.abs(shortBend) - Math.abs(bend(point + 1, SHORT_ARM)))
                .fitted();
        features.with(STEPS, point).with(STEPS, length - point).fitted();
        features.with(STEPS, point - lastBranch)
                .with(lastBranchTurn, Heading.COUNT)
                .both();
        features.with(DISTANCE, drawing.corners().distance(x, y, first))
                .with(DISTANCE, first == last ? 0 : drawing.corners().distance(x, y, last))
                .with(kind == Strokes.FRAME)
                .both();
        features.with(RARITY, Scale.octave(cornersAsked / branchesFound))
                .with(kind, Strokes.KINDS)
                .fitted();
        predictor.see(features);
    }

    private int headingFrom(int point) {
        return drawing.strokes().heading(firstStep + Math.max(0, Math.min(length - 1, point)));
    }

    /** The cross product of the chords that reach this many steps back and ahead. */
    private int bend(int near, int arm) {
        int point = Math.min(near, length);
        int back = Math.max(0, point - arm);
        int ahead = Math.min(length, point + arm);
        return (xs[point] - xs[back]) * (ys[ahead] - ys[point]) - (ys[point] - ys[back]) * (xs[ahead] - xs[point]);
    }
}
