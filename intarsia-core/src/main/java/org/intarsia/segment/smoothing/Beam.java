package org.intarsia.segment.smoothing;

import org.intarsia.region.Chain;

/** The few cheapest routes that reach one corner. Of routes that end with the same turns, only the best is kept. */
final class Beam {
    /** Routes whose last twelve turns agree have much the same future. */
    private static final long RECENT_TURNS = (1L << 24) - 1;

    /** A route this many bits behind the best one seldom catches up. */
    private static final float REACH = 7;

    final float[] costs;
    final long[] histories;
    final byte[] headings;

    /** Where each route last crossed a column. */
    final int[] trails;

    int size;
    private float best;

    Beam(int capacity) {
        costs = new float[capacity];
        histories = new long[capacity];
        headings = new byte[capacity];
        trails = new int[capacity];
        clear();
    }

    void clear() {
        size = 0;
        best = Float.POSITIVE_INFINITY;
    }

    void offer(float cost, long history, int heading, int trail) {
        if (cost > best + REACH) {
            return;
        }
        int slot = size < costs.length ? size : 0;
        for (int i = 0; i < size; i++) {
            if (((histories[i] ^ history) & RECENT_TURNS) == 0) {
                slot = i;
                break;
            }
            slot = slot < size && costs[i] > costs[slot] ? i : slot;
        }
        if (slot == size || cost < costs[slot]) {
            size = Math.max(size, slot + 1);
            costs[slot] = cost;
            histories[slot] = history;
            headings[slot] = (byte) heading;
            trails[slot] = trail;
            best = Math.min(best, cost);
        }
    }

    /** Offers every route, one step longer and dearer by {@code toll}, to another beam. */
    void extendInto(Beam target, int heading, float toll, CountedTurns prices) {
        for (int i = 0; i < size; i++) {
            int turn = Chain.turn(headings[i], heading);
            float cost = costs[i] + toll;
            if (turn != Chain.BACK && costs[i] <= best + REACH) {
                target.offer(cost + prices.ofTurn(histories[i], turn), histories[i] << 2 | turn, heading, trails[i]);
            }
        }
    }
}
