package org.intarsia.coder.edges;

import java.util.Arrays;

/**
 * The runs of one row, numbered from 1, each with the edge at its end. Run 0 and the run after the last are empty and
 * have no label, so every run has two neighbours.
 */
final class EdgeRow {
    /** The label of what lies outside the frame. */
    static final int NONE = -1;

    /** The parent of an edge that begins in this row. */
    static final int ORPHAN = 0;

    int count;
    int[] ends = new int[64];
    int[] labels = new int[64];

    /** The run above whose edge each run's edge continues. */
    int[] parents = new int[64];

    /** How far each edge lies from its parent. */
    int[] shifts = new int[64];

    Edge[] edges = new Edge[64];

    EdgeRow(Edge frame) {
        labels[0] = NONE;
        edges[0] = frame;
    }

    void add(int label, int end, int parent, int shift) {
        if (++count == ends.length - 1) {
            ends = Arrays.copyOf(ends, 2 * count);
            labels = Arrays.copyOf(labels, 2 * count);
            parents = Arrays.copyOf(parents, 2 * count);
            shifts = Arrays.copyOf(shifts, 2 * count);
            edges = Arrays.copyOf(edges, 2 * count);
        }
        ends[count] = end;
        labels[count] = label;
        parents[count] = parent;
        shifts[count] = shift;
    }

    /** Ends the row, whose last edge is the frame's. */
    void close() {
        edges[count] = edges[0];
        ends[count + 1] = ends[count];
        labels[count + 1] = NONE;
        edges[count + 1] = edges[0];
    }

    int length(int run) {
        return run == 0 ? 0 : ends[run] - ends[run - 1];
    }
}
