package org.intarsia.coder.labels;

import java.util.Arrays;

/** The labels beside the region that is next to be labelled, none of which it can have. */
final class NeighbourLabels {
    private static final int MOST_LISTED = 6;

    private final RegionAdjacency graph;
    private final int[] labels;

    /** For each label, one more than the last region that it lay beside. */
    private int[] excludedFor = {};

    private final int[] listed = new int[MOST_LISTED];
    private int count;
    private int region;

    /** Reads the regions' labels from the array as it fills. */
    NeighbourLabels(RegionAdjacency graph, int[] labels) {
        this.graph = graph;
        this.labels = labels;
    }

    void moveTo(int nextRegion, int labelCount) {
        region = nextRegion;
        count = 0;
        if (excludedFor.length < labelCount) {
            excludedFor = Arrays.copyOf(excludedFor, 2 * labelCount);
        }
        for (int link = graph.firstLink(region); link != 0; link = graph.nextLink(link)) {
            int label = labels[graph.neighbour(link)];
            if (!excludes(label)) {
                excludedFor[label] = region + 1;
                listed[count++ % MOST_LISTED] = label;
            }
        }
    }

    boolean excludes(int label) {
        return excludedFor[label] == region + 1;
    }

    /** How many of the labels are listed; a region with many neighbours lists only a few. */
    int count() {
        return Math.min(count, MOST_LISTED);
    }

    int label(int index) {
        return listed[index];
    }
}
