package org.intarsia.coder.labels;

import java.util.Arrays;

/** What the regions labelled so far tell about each label: how often, where, and beside which others it was used. */
final class LabelHistory {
    /** How many of the latest labels are kept in order. */
    static final int RECENT = 48;

    private static final int PLACES = 3;
    private static final int PAIR_SLOT_BITS = 14;
    private static final int HASH_MULTIPLIER = 0x9E3779B1;

    private final RegionAdjacency graph;
    private final int[] recent = new int[RECENT];
    private int recentCount;
    private final byte[] pairCounts = new byte[1 << PAIR_SLOT_BITS];
    private int[] uses = new int[RECENT];
    private int[] contacts = new int[RECENT];

    /** The last few regions that had each label. */
    private int[] places = new int[RECENT * PLACES];

    LabelHistory(RegionAdjacency graph) {
        this.graph = graph;
    }

    int recentCount() {
        return recentCount;
    }

    /** The latest label is at 0. */
    int recent(int rank) {
        return recent[rank];
    }

    int uses(int label) {
        return uses[label];
    }

    /** The share of the other label's contacts that were with this one. */
    float affinity(int label, int other) {
        return (pairCounts[pairSlot(label, other)] + 0.25f) / (contacts[other] + 2);
    }

    int lastRegion(int label) {
        return places[label * PLACES + (uses[label] - 1) % PLACES];
    }

    /** The gap to the nearest of the last few regions with this label. */
    int gap(int label, int region) {
        int least = Integer.MAX_VALUE;
        for (int place = Math.min(PLACES, uses[label]) - 1; place >= 0; place--) {
            least = Math.min(least, graph.gap(region, places[label * PLACES + place]));
        }
        return least;
    }

    void use(int label, int region) {
        if (label == uses.length) {
            uses = Arrays.copyOf(uses, 2 * label);
            contacts = Arrays.copyOf(contacts, 2 * label);
            places = Arrays.copyOf(places, 2 * label * PLACES);
        }
        places[label * PLACES + uses[label]++ % PLACES] = region;
        int rank = 0;
        while (rank < recentCount && recent[rank] != label) {
            rank++;
        }
        recentCount = Math.min(RECENT, Math.max(recentCount, rank + 1));
        System.arraycopy(recent, 0, recent, 1, Math.min(rank, RECENT - 1));
        recent[0] = label;
    }

    void touch(int label, int other) {
        int slot = pairSlot(label, other);
        if (pairCounts[slot] < Byte.MAX_VALUE) {
            pairCounts[slot]++;
            contacts[label]++;
            contacts[other]++;
        }
    }

    private static int pairSlot(int label, int other) {
        return ((Math.min(label, other) * HASH_MULTIPLIER + Math.max(label, other)) * HASH_MULTIPLIER)
                >>> (Integer.SIZE - PAIR_SLOT_BITS);
    }
}
