package org.intarsia.coder.block.search;

import java.util.Arrays;
import org.intarsia.coder.block.LevelContexts;
import org.intarsia.coder.block.LevelSyntax;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.PieceCode;
import org.intarsia.coder.block.plane.Quantiser;
import org.intarsia.coder.block.plane.Scan;
import org.intarsia.entropy.BitPricer;
import org.intarsia.model.LogitModel;

/** Viterbi's search for the cheapest levels on the quantiser's trellis, at the real model's prices. */
final class Trellis {
    private static final int STATES = Quantiser.STATES;

    /** The predecessor of a path that begins at this level. */
    private static final int START = STATES;

    /** A smaller coefficient never pays for being the last. */
    private static final float LAST_THRESHOLD = 1.2f;

    /** A path this many bits behind the best is given up. */
    private static final float BEAM = 4;

    /** The surviving path into each state. */
    private static final class Paths {
        final double[] costs = new double[STATES];
        final int[] trends = new int[STATES];
        final int[] lastClasses = new int[STATES];
        final byte[][] histories = new byte[STATES][LevelContexts.HISTORY_SIZE];
    }

    private final LevelSyntax syntax;
    private final LevelContexts contexts;
    private final BitPricer pricer = new BitPricer();
    private final byte[] empty = new byte[LevelContexts.HISTORY_SIZE];
    private final byte[] predecessors = new byte[Scan.MAX_LENGTH * STATES];
    private final int[] magnitudes = new int[Scan.MAX_LENGTH * STATES];
    private Paths paths = new Paths();
    private Paths next = new Paths();

    /** Of the squared error in the coefficient at hand. */
    private float price;

    Trellis(LevelSyntax syntax) {
        this.syntax = syntax;
        this.contexts = syntax.contexts;
    }

    /** Fills the choice's levels, and returns their cost less that of leaving the whole spectrum out. */
    double quantise(Block box, float[] spectrum, float[] prices, PieceCode choice) {
        Scan scan = Scan.of(box);
        int first = scan.offsets.length - 1;
        while (first >= 0 && Math.abs(spectrum[scan.offsets[first]]) < LAST_THRESHOLD) {
            first--;
        }
        choice.count = 0;
        if (first < 0) {
            return Costs.INFINITE;
        }
        int historySize = contexts.begin(choice.mode, choice.transform);
        Arrays.fill(paths.costs, Costs.INFINITE);
        double least = Costs.INFINITE;
        for (int i = first; i >= 0; i--) {
            float size = Math.abs(spectrum[scan.offsets[i]]);
            price = prices[scan.offsets[i]];
            int diagonalClass = LevelContexts.diagonalClass(scan.xs[i] + scan.ys[i]);
            contexts.moveTo(scan.xs[i], scan.ys[i]);
            Arrays.fill(next.costs, Costs.INFINITE);
            for (int state = 0; state < STATES; state++) {
                if (paths.costs[state] < least + BEAM) {
                    contexts.select(
                            paths.histories[state], state, paths.trends[state], paths.lastClasses[state], false);
                    extend(i, state, size, paths.costs[state]);
                }
            }
            if (size >= LAST_THRESHOLD && least > -BEAM) {
                pricer.reset();
                syntax.codeLast(pricer, choice.mode, choice.transform, i);
                contexts.select(empty, 0, 0, diagonalClass, true);
                extend(i, START, size, pricer.bits());
            }
            least = advance(i, diagonalClass, historySize);
        }
        traceBack(scan, spectrum, least, choice);
        return least;
    }

    /** Offers the two levels around a coefficient to the states that they lead to. */
    private void extend(int i, int from, float size, double costSoFar) {
        int state = from == START ? 0 : from;
        int floor = from == START ? 1 : 0;
        int lower = Math.max(floor, (int) ((size + (state & 1)) * 0.5f));
        double cost = costSoFar;
        if (floor == 0 && lower == 1) {
            offer(i, from, state, 0, cost + LogitModel.costOfOne(-contexts.logOddsAbove(0)));
        }
        for (int passed = floor; passed < Math.min(lower, LevelSyntax.UNARY); passed++) {
            cost += LogitModel.costOfOne(contexts.logOddsAbove(passed));
        }
        for (int level = lower; level <= lower + 1; level++) {
            int value = Quantiser.value(state, level);
            double total = cost + (level > 0 ? 1 : 0) + value * (value - 2.0 * size) * price;
            if (level < LevelSyntax.UNARY) {
                int logOdds = contexts.logOddsAbove(level);
                total += LogitModel.costOfOne(-logOdds);
                cost += LogitModel.costOfOne(logOdds);
            } else {
                total += LevelSyntax.escapeBits(
                        level - LevelSyntax.UNARY, LevelSyntax.escapeOrder(contexts.neighbourhood));
            }
            offer(i, from, state, level, total);
        }
    }

    private void offer(int i, int from, int state, int level, double cost) {
        int to = Quantiser.next(state, level);
        if (cost < next.costs[to]) {
            next.costs[to] = cost;
            predecessors[i * STATES + to] = (byte) from;
            magnitudes[i * STATES + to] = level;
        }
    }

    /** Makes the offers that won into the current paths, and returns the least cost. */
    private double advance(int i, int diagonalClass, int historySize) {
        double least = Costs.INFINITE;
        for (double cost : next.costs) {
            least = cost < least ? cost : least;
        }
        for (int state = 0; state < STATES; state++) {
            if (next.costs[state] < least + BEAM) {
                int from = predecessors[i * STATES + state];
                int magnitude = magnitudes[i * STATES + state];
                boolean starts = from == START;
                System.arraycopy(starts ? empty : paths.histories[from], 0, next.histories[state], 0, historySize);
                contexts.remember(next.histories[state], magnitude);
                next.trends[state] = LevelContexts.updateTrend(starts ? 0 : paths.trends[from], magnitude);
                next.lastClasses[state] = starts ? diagonalClass : paths.lastClasses[from];
            }
        }
        Paths spent = paths;
        paths = next;
        next = spent;
        return least;
    }

    private void traceBack(Scan scan, float[] spectrum, double least, PieceCode choice) {
        int state = 0;
        while (paths.costs[state] != least) {
            state++;
        }
        while (state != START) {
            int i = choice.count++;
            int magnitude = magnitudes[i * STATES + state];
            choice.levels[i] = spectrum[scan.offsets[i]] < 0 ? -magnitude : magnitude;
            state = predecessors[i * STATES + state];
        }
    }
}
