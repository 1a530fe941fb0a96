package org.intarsia.segment.smoothing;

import org.intarsia.picture.Interruption;
import org.intarsia.region.Chain;

/**
 * A quick variant of the {@link RasterBreakSmoother}, which clears the way for routing. A raster break is a place where
 * a contour does what no raster-drawn curve would: a bump (two turns the same way) or a corner (an odd run of
 * alternating turns between straight steps). One layer of pixels is peeled off each, if the cracks and breaks that this
 * saves are worth the error against fits that stay as they are. No move lengthens its contour.
 */
public final class BreakPeeler {
    private static final double CRACK_BITS = 0.7;
    private static final double BREAK_BITS = 1.8;
    private static final int MAX_PASSES = 4;

    /** Breaks are counted this many steps to either side of a move. */
    private static final int CONTEXT = 12;

    private static final int LONGEST_MOVE = 32;

    private final EditablePartition canvas;
    private final MoveErrors errors;
    private final double lambda;
    private final byte[] trial = new byte[2 * (CONTEXT + LONGEST_MOVE)];
    private byte[] steps = new byte[0];
    private int length;

    public BreakPeeler(EditablePartition canvas, MoveErrors errors, double lambda) {
        this.canvas = canvas;
        this.errors = errors;
        this.lambda = lambda;
    }

    public void smooth() {
        for (Chain chain : canvas.chains(false)) {
            Interruption.check();
            steps = chain.headings();
            length = steps.length;
            int pass = 0;
            while (pass < MAX_PASSES && smoothOnce(chain)) {
                pass++;
            }
        }
    }

    /** The raster breaks in a run of headings. */
    public static int countBreaks(byte[] headings, int from, int end) {
        int breaks = 0;
        int lastTurn = Chain.STRAIGHT;
        // The alternating turns since the last straight step; negative if they did not begin after one.
        int alternating = -1;
        for (int i = from + 1; i < end; i++) {
            int turn = Chain.turn(headings[i - 1], headings[i]);
            if (turn == Chain.STRAIGHT) {
                breaks += alternating > 0 ? alternating & 1 : 0;
                alternating = 0;
            } else {
                breaks += turn == lastTurn ? 1 : 0;
                alternating = turn == lastTurn || alternating < 0 ? -1 : alternating + 1;
                lastTurn = turn;
            }
        }
        return breaks;
    }

    private boolean smoothOnce(Chain chain) {
        boolean changed = false;
        int x = chain.x();
        int y = chain.y();
        for (int i = 0; i + 1 < length; i++) {
            if (steps[i] != steps[i + 1]) {
                changed |= peelBump(chain, i, x, y) || peelCorner(chain, i, x, y);
            }
            x += Chain.dx(steps[i]);
            y += Chain.dy(steps[i]);
        }
        return changed;
    }

    /** Out, along, and back becomes just along. */
    private boolean peelBump(Chain chain, int at, int x, int y) {
        int along = steps[at + 1];
        int run = 1;
        while (run < LONGEST_MOVE && at + 1 + run < length && steps[at + 1 + run] == along) {
            run++;
        }
        if (at + 1 + run == length || steps[at + 1 + run] != Chain.opposite(steps[at])) {
            return false;
        }
        return tryMove(chain, new Move(at, x, y, run, true));
    }

    /** A staircase between two straight steps is moved one pixel inwards. */
    private boolean peelCorner(Chain chain, int at, int x, int y) {
        int stairs = 1;
        int end = at + 2;
        while (stairs < LONGEST_MOVE
                && end + 1 < length
                && steps[end] == steps[at]
                && steps[end + 1] == steps[at + 1]) {
            stairs++;
            end += 2;
        }
        if (at == 0 || steps[at - 1] != steps[at] || end == length || steps[end] != steps[at + 1]) {
            return false;
        }
        return tryMove(chain, new Move(at, x, y, stairs, false));
    }

    /** A string of pixels inside the turn that follows step {@code at}, which leaves corner (x, y). */
    private record Move(int at, int x, int y, int pixels, boolean bump) {
        int oldSteps() {
            return bump ? pixels + 2 : 2 * pixels;
        }

        int newSteps() {
            return bump ? pixels : 2 * pixels;
        }
    }

    private boolean tryMove(Chain chain, Move move) {
        int out = steps[move.at()];
        int along = steps[move.at() + 1];
        boolean turnsRight = Chain.turn(out, along) == Chain.RIGHT;
        int from = turnsRight ? chain.right() : chain.left();
        int to = turnsRight ? chain.left() : chain.right();
        int firstX = move.x() + Math.min(0, Chain.dx(out) + Chain.dx(along));
        int firstY = move.y() + Math.min(0, Chain.dy(out) + Chain.dy(along));
        int strideX = Chain.dx(along) + (move.bump() ? 0 : Chain.dx(out));
        int strideY = Chain.dy(along) + (move.bump() ? 0 : Chain.dy(out));
        double cost = lambda * rewriteIntoTrial(move);
        for (int i = 0; i < move.pixels(); i++) {
            cost += errors.ofMove(firstX + i * strideX, firstY + i * strideY, from, to);
        }
        if (cost >= 0) {
            return false;
        }
        for (int i = 0; i < move.pixels(); i++) {
            canvas.stage(firstX + i * strideX, firstY + i * strideY);
        }
        if (!canvas.moveStaged(from, to)) {
            return false;
        }
        int end = move.at() + move.oldSteps();
        System.arraycopy(trial, Math.min(CONTEXT, move.at()), steps, move.at(), move.newSteps());
        System.arraycopy(steps, end, steps, move.at() + move.newSteps(), length - end);
        length += move.newSteps() - move.oldSteps();
        return true;
    }

    /** Writes the steps round the move as they would become, and returns the bits that this adds. */
    private double rewriteIntoTrial(Move move) {
        int at = move.at();
        int end = at + move.oldSteps();
        int before = Math.min(CONTEXT, at);
        int after = Math.min(CONTEXT, length - end);
        System.arraycopy(steps, at - before, trial, 0, before);
        for (int i = 0; i < move.newSteps(); i++) {
            trial[before + i] = move.bump() || i % 2 == 0 ? steps[at + 1] : steps[at];
        }
        System.arraycopy(steps, end, trial, before + move.newSteps(), after);
        int addedBreaks =
                countBreaks(trial, 0, before + move.newSteps() + after) - countBreaks(steps, at - before, end + after);
        return BREAK_BITS * addedBreaks + CRACK_BITS * (move.newSteps() - move.oldSteps());
    }
}
