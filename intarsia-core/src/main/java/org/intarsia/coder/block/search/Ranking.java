package org.intarsia.coder.block.search;

/** The cheapest few of the candidates offered, cheapest first. */
final class Ranking {
    private final int[] candidates = new int[16];
    private final double[] costs = new double[16];
    private int capacity;
    private int size;

    void clear(int newCapacity) {
        capacity = newCapacity;
        size = 0;
    }

    void offer(int candidate, double cost) {
        int at = size;
        for (; at > 0 && cost < costs[at - 1]; at--) {
            candidates[at] = candidates[at - 1];
            costs[at] = costs[at - 1];
        }
        candidates[at] = candidate;
        costs[at] = cost;
        size = Math.min(capacity, size + 1);
    }

    int size() {
        return size;
    }

    int candidate(int rank) {
        return candidates[rank];
    }

    double cost(int rank) {
        return costs[rank];
    }
}
