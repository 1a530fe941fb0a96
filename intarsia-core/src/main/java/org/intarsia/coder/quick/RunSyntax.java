package org.intarsia.coder.quick;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;

/**
 * Codes each row's runs against those of the row above, in the manner of two-dimensional fax coding. A run either
 * continues one above, whose end has drifted a little, or is fresh and states its value and length.
 */
public final class RunSyntax {
    private static final int MEMORY = 255;
    private static final int MOST_DRIFT = 3;
    private static final int DRIFTS = 2 * MOST_DRIFT + 1;
    private static final int RECENT_VALUES = 32;

    /** How many runs ahead in the row above, and how many pixels aside, the encoder looks for one to continue. */
    private static final int SEARCH_RUNS = 8;

    private static final int SEARCH_PIXELS = 16;
    private static final int FRESH = -1;

    // Contexts of the numbers.
    private static final int SKIPPED = DRIFTS;
    private static final int LENGTH = SKIPPED + 1;
    private static final int SHORTFALL = LENGTH + 1;
    private static final int VALUE_RANK = SHORTFALL + 1;

    private final BitCoder coder;
    private final int width;
    private final int valueBits;
    private final AdaptiveBits continues = new AdaptiveBits(4, MEMORY);
    private final AdaptiveBits isFresh = new AdaptiveBits(2, MEMORY);
    private final AdaptiveBits splits = new AdaptiveBits(1, MEMORY);
    private final IntegerModel numbers = new IntegerModel(VALUE_RANK + 1);
    private final int[] recentValues = new int[RECENT_VALUES];
    private RunRow above = new RunRow();
    private RunRow row = new RunRow();

    /** The run above that is expected to continue next. */
    private int expected;

    /** The encoder never searches before this run above, which keeps a row of fresh runs linear in time. */
    private int firstInReach;

    public RunSyntax(BitCoder coder, int width, int valueBits) {
        this.coder = coder;
        this.width = width;
        this.valueBits = valueBits;
    }

    /** Codes a row, which a decoder leaves empty, and returns its runs. */
    public RunRow code(RunRow wanted) {
        RunRow older = above;
        above = row;
        row = older;
        row.clear();
        expected = 0;
        firstInReach = 0;
        int regular = 1;
        for (int x = 0; x < width; x = row.end(row.count() - 1)) {
            int run = row.count();
            int value = coder.isDecoding() ? 0 : wanted.value(run);
            int end = coder.isDecoding() ? width : wanted.end(run);
            int match = coder.isDecoding() ? FRESH : findMatch(wanted, run);
            boolean offered = expected < above.count();
            int context = offered && above.end(expected) - x > 2 ? 2 + regular : regular;
            regular = offered ? continues.code(coder, context, match == expected ? 1 : 0) : 0;
            if (regular == 1) {
                codeContinued(end);
            } else if (offered && isFresh.code(coder, context >> 1, match == FRESH ? 1 : 0) == 0) {
                int skipped = numbers.code(coder, SKIPPED, Math.max(0, match - expected - 1));
                require(skipped < above.count() - expected - 1, "a run continues one that is not there");
                expected += skipped + 1;
                codeContinued(end);
            } else {
                codeFresh(value, x, end);
            }
            require(row.end(run) > x && row.end(run) <= width, "a run ends outside its row");
        }
        return row;
    }

    private void codeContinued(int end) {
        int context = Math.max(-MOST_DRIFT, Math.min(MOST_DRIFT, above.drift(expected))) + MOST_DRIFT;
        int endAbove = above.end(expected);
        int drift = endAbove == width
                ? -numbers.code(coder, SHORTFALL, width - end)
                : numbers.codeSigned(coder, context, end - endAbove);
        row.add(above.value(expected++), endAbove + drift, drift);
    }

    private void codeFresh(int wanted, int start, int end) {
        boolean splitsAbove =
                expected < above.count() && splits.code(coder, 0, wanted == above.value(expected) ? 1 : 0) == 1;
        int value = splitsAbove ? above.value(expected) : codeValue(wanted);
        row.add(value, start + 1 + numbers.code(coder, LENGTH, end - start - 1), 0);
    }

    private int codeValue(int wanted) {
        int rank = 0;
        while (rank < RECENT_VALUES && recentValues[rank] != wanted) {
            rank++;
        }
        rank = numbers.code(coder, VALUE_RANK, rank == RECENT_VALUES ? 0 : rank + 1) - 1;
        require(rank < RECENT_VALUES, "a run takes a value that has not been seen");
        int value = rank < 0 ? coder.codeBits(wanted, valueBits) : recentValues[rank];
        System.arraycopy(recentValues, 0, recentValues, 1, rank < 0 ? RECENT_VALUES - 1 : rank);
        recentValues[0] = value;
        return value;
    }

    /** The run above with this run's value whose end is nearest, unless the run after the next suits that one better. */
    private int findMatch(RunRow wanted, int run) {
        int value = wanted.value(run);
        int end = wanted.end(run);
        int best = FRESH;
        int leastDrift = Integer.MAX_VALUE;
        while (firstInReach < above.count() && above.end(firstInReach) + SEARCH_PIXELS <= wanted.start(run)) {
            firstInReach++;
        }
        for (int other = Math.max(expected, firstInReach);
                other < above.count() && above.start(other) < end + SEARCH_PIXELS;
                other++) {
            int drift = Math.abs(above.end(other) - end);
            if (above.value(other) == value && drift < leastDrift) {
                best = other;
                leastDrift = drift;
            }
            if (leastDrift <= 1 || (above.start(other) > end && other - expected >= SEARCH_RUNS)) {
                break;
            }
        }
        for (int later = run + 2; best != FRESH && later < Math.min(wanted.count(), run + SEARCH_RUNS); later++) {
            if (wanted.value(later) == value && Math.abs(above.end(best) - wanted.end(later)) < leastDrift) {
                return FRESH;
            }
        }
        return best;
    }
}
