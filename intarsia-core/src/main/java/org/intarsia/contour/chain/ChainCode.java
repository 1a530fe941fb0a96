package org.intarsia.contour.chain;

import static org.intarsia.entropy.BadDataException.require;

import java.util.Arrays;
import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.crack.Heading;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;

/**
 * The modified chain code that Zhao uses. Chains are derivative, with a fourth symbol that marks a triple point; further
 * chains start from the marks, so that only a contour that touches no earlier one needs an address.
 */
public final class ChainCode {
    private static final int MEMORY = 1000;
    private static final int SYMBOL_BITS = 2;
    private static final int HISTORIES = 1 << (4 * SYMBOL_BITS);
    private static final int TRIPLE_POINT = Heading.BACK;
    private static final int SHORT_HISTORIES = 1 << SYMBOL_BITS;

    private final BitCoder coder;
    private final Cracks truth;
    private final Cracks known;
    private final AdaptiveBits addresses = new AdaptiveBits(1, MEMORY);
    private final AdaptiveBits departures = new AdaptiveBits(Heading.COUNT * Heading.COUNT, MEMORY);
    private final AdaptiveBits marks = new AdaptiveBits(SHORT_HISTORIES, MEMORY);
    private final AdaptiveBits turns = new AdaptiveBits(HISTORIES, MEMORY);
    private final AdaptiveBits sides = new AdaptiveBits(HISTORIES, MEMORY);

    private int[] triplePoints = new int[64];
    private int pending;

    public ChainCode(BitCoder coder, Cracks truth, Cracks known) {
        this.coder = coder;
        this.truth = truth;
        this.known = known;
    }

    public void code() {
        int from = 0;
        while (true) {
            int start = coder.isDecoding() ? from : truth.firstBeyond(known, from);
            if (addresses.code(coder, 0, start >= 0 ? 1 : 0) == 0) {
                return;
            }
            require(from < known.cornerCount(), "a contour starts outside the picture");
            start = from + coder.codeUniform(start - from, known.cornerCount() - from);
            known.ruleOutBefore(start);
            from = start + 1;
            mark(start);
            while (pending > 0) {
                Interruption.check();
                codeDepartures(triplePoints[--pending]);
            }
        }
    }

    /** The first step of a chain is direct: each way that is still open is taken or not. */
    private void codeDepartures(int corner) {
        for (int open = known.open(corner); open != 0; open = known.open(corner)) {
            int heading = Integer.numberOfTrailingZeros(open);
            int context = Integer.bitCount(known.at(corner)) * Heading.COUNT + Integer.bitCount(open) - 1;
            if (departures.code(coder, context, truth.has(corner, heading) ? 1 : 0) == 1) {
                codeChain(corner, heading);
            } else {
                known.ruleOut(corner, 1 << heading);
            }
        }
    }

    /** A chain ends on the frame or on a marked point, since every other corner that was passed is closed. */
    private void codeChain(int start, int firstHeading) {
        int corner = start;
        int heading = firstHeading;
        int history = TRIPLE_POINT;
        while (true) {
            boolean ends = known.at(known.next(corner, heading)) != 0;
            known.add(corner, heading);
            corner = known.next(corner, heading);
            int open = known.open(corner);
            if (ends || open == 0) {
                return;
            }
            int isJunction = Integer.bitCount(truth.at(corner)) > 2 ? 1 : 0;
            boolean triple =
                    Integer.bitCount(open) > 1 && marks.code(coder, history % SHORT_HISTORIES, isJunction) == 1;
            if (triple) {
                mark(corner);
                history = (history << SYMBOL_BITS | TRIPLE_POINT) % HISTORIES;
            }
            int turn = codeTurn(corner, heading, history);
            history = (history << SYMBOL_BITS | turn) % HISTORIES;
            heading = Heading.turned(heading, turn);
            known.ruleOut(corner, triple ? 0 : open & ~(1 << heading));
        }
    }

    private int codeTurn(int corner, int heading, int history) {
        int left = Heading.turned(heading, Heading.LEFT);
        boolean leftOpen = known.isOpen(corner, left);
        boolean rightOpen = known.isOpen(corner, Heading.opposite(left));
        if (known.isOpen(corner, heading)
                && !((leftOpen || rightOpen) && turns.code(coder, history, truth.has(corner, heading) ? 0 : 1) == 1)) {
            return Heading.STRAIGHT;
        }
        boolean turnsLeft =
                (leftOpen && rightOpen) ? sides.code(coder, history, truth.has(corner, left) ? 1 : 0) == 1 : leftOpen;
        return turnsLeft ? Heading.LEFT : Heading.RIGHT;
    }

    private void mark(int corner) {
        if (pending == triplePoints.length) {
            triplePoints = Arrays.copyOf(triplePoints, 2 * pending);
        }
        triplePoints[pending++] = corner;
    }
}
