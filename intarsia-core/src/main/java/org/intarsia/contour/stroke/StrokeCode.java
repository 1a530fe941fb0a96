package org.intarsia.contour.stroke;

import static org.intarsia.contour.crack.Heading.EAST;
import static org.intarsia.contour.crack.Heading.SOUTH;

import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.crack.Heading;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;

/**
 * Ausbeck's stroke code. A raster scan asks of each pixel whether a stroke starts at its north-west corner; a stroke's
 * chains turn left, turn right or go straight until they meet an earlier one.
 */
public final class StrokeCode {
    private static final int BARE = 0;
    private static final int CORNER_CONNECTED = 1;
    private static final int ONE_EDGE = 2;
    private static final int BOTH_CHAINS = 3;
    private static final int NORTHERN_CHAIN = 4;
    private static final int PASSES_CORNER = 5;
    private static final int TURNS = 6;
    private static final int TURNS_LEFT = TURNS + TurnHistory.CONTEXTS;
    private static final int CONTEXTS = TURNS_LEFT + TurnHistory.CONTEXTS;

    private final LaplaceBits bits;
    private final Cracks truth;
    private final Cracks known;

    public StrokeCode(BitCoder coder, Cracks truth, Cracks known) {
        this.bits = new LaplaceBits(coder, CONTEXTS);
        this.truth = truth;
        this.known = known;
    }

    public void code() {
        for (int y = 0; y < known.height(); y++) {
            Interruption.check();
            for (int x = 0; x < known.width(); x++) {
                int corner = known.corner(x, y);
                known.ruleOutBefore(corner);
                codeLocation(corner);
            }
        }
    }

    /** A pixel's northern edge runs east from its corner, and its western edge south. */
    private void codeLocation(int corner) {
        boolean northern = known.has(corner, EAST);
        boolean western = known.has(corner, SOUTH);
        if (northern != western) {
            int undecided = northern ? SOUTH : EAST;
            if (known.isOpen(corner, undecided) && bits.code(ONE_EDGE, truth.has(corner, undecided))) {
                codeChain(corner, undecided);
            }
        } else if (!northern && known.at(corner) == 0) {
            if (bits.code(BARE, truth.at(corner) != 0)) {
                codeChain(corner, SOUTH);
                codeChain(corner, EAST);
            }
        } else if (!northern) {
            codeCornerConnected(corner, truth.has(corner, EAST), truth.has(corner, SOUTH));
        }
    }

    private void codeCornerConnected(int corner, boolean northern, boolean western) {
        if (!bits.code(CORNER_CONNECTED, northern || western)) {
            return;
        }
        if (bits.code(BOTH_CHAINS, northern && western)) {
            codeChain(corner, SOUTH);
            codeChain(corner, EAST);
        } else {
            codeChain(corner, bits.code(NORTHERN_CHAIN, northern) ? EAST : SOUTH);
        }
    }

    /** Does nothing if an earlier chain has come back along this first edge. */
    private void codeChain(int start, int firstHeading) {
        TurnHistory history = TurnHistory.STRAIGHT;
        int lastTurn = Heading.RIGHT;
        int corner = start;
        int heading = firstHeading;
        while (known.isOpen(corner, heading)) {
            int met = known.at(known.next(corner, heading));
            known.add(corner, heading);
            corner = known.next(corner, heading);
            int turn;
            if (met == 0) {
                turn = codeTurn(corner, heading, history.context(lastTurn));
            } else if (passesCorner(corner, met)) {
                turn = Heading.turn(heading, Integer.numberOfTrailingZeros(known.open(corner)));
            } else {
                return;
            }
            history = history.after(turn, lastTurn);
            lastTurn = turn == Heading.STRAIGHT ? lastTurn : turn;
            heading = Heading.turned(heading, turn);
        }
    }

    /** A chain ends where it meets a straight stretch. Where it meets a corner, it may go on by the last way left. */
    private boolean passesCorner(int corner, int met) {
        int open = known.open(corner);
        boolean straightStretch = met == (met << 2 | met >> 2) % (1 << Heading.COUNT);
        if (straightStretch || Integer.bitCount(open) != 1) {
            return false;
        }
        boolean passes = bits.code(PASSES_CORNER, (truth.at(corner) & open) != 0);
        known.ruleOut(corner, passes ? 0 : open);
        return passes;
    }

    /** Straight on is taken where there is a choice, then left. Moves into what has been scanned are not offered. */
    private int codeTurn(int corner, int heading, int context) {
        int left = Heading.turned(heading, Heading.LEFT);
        boolean leftOpen = known.isOpen(corner, left);
        boolean rightOpen = known.isOpen(corner, Heading.opposite(left));
        if (known.isOpen(corner, heading)
                && !((leftOpen || rightOpen) && bits.code(TURNS + context, !truth.has(corner, heading)))) {
            return Heading.STRAIGHT;
        }
        boolean turnsLeft =
                (leftOpen && rightOpen) ? bits.code(TURNS_LEFT + context, truth.has(corner, left)) : leftOpen;
        return turnsLeft ? Heading.LEFT : Heading.RIGHT;
    }
}
