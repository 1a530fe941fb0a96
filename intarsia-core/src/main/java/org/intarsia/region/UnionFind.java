package org.intarsia.region;

/** Disjoint sets of the numbers from 0 up. A set's root is its least member. */
public final class UnionFind {
    private final int[] parents;

    public UnionFind(int count) {
        parents = new int[count];
        for (int i = 0; i < count; i++) {
            parents[i] = i;
        }
    }

    public int find(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** Joins two sets and returns the root. */
    public int union(int first, int second) {
        int a = find(first);
        int b = find(second);
        parents[Math.max(a, b)] = Math.min(a, b);
        return Math.min(a, b);
    }
}
