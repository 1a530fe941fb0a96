package org.intarsia.coder.edges;

import static org.intarsia.coder.edges.EdgeRow.NONE;

import java.util.Arrays;
import org.intarsia.coder.edges.decision.FeatureRows;
import org.intarsia.region.RunTable;

/** The labels that a run may have when it does not have the expected one, with what speaks for each. */
final class LabelOffers {
    /** The distance to a label that was not found. */
    static final int FAR = 1023;

    private static final int RECENT = 24;
    private static final int RUNS_ASIDE = 3;
    private static final int[] EARLIER_ROWS = {0, 1, -1, 2, 4, -4, 8, 16};
    private static final int MOST = RECENT + 3 * RUNS_ASIDE + 2 + EARLIER_ROWS.length * (2 * RUNS_ASIDE + 1);
    private static final int PAIR_BITS = 13;
    private static final int HASH_MULTIPLIER = 0x9E3779B1;

    /** A candidate. */
    static final class Offer {
        int label;

        /** The distance to it along this row and the one above. */
        int aside;

        /** The distance to it in the frame before. */
        int earlier;

        /** The distance to where it was last seen in this frame. */
        int gap;

        /** How often it has begun beside the label to the left. */
        int meetings;

        int score;
    }

    private final Sweep sweep;
    private final Offer[] offers = new Offer[MOST];
    private final int[] recent = new int[RECENT];
    private final byte[] pairCounts = new byte[1 << PAIR_BITS];
    private int count;
    private int totalScore;
    private int gathering;

    // For each label: the last gathering that it was in, and its place there; the row of the table and the ends of its
    // last run.
    private int[] gatherings = new int[64];
    private int[] places = new int[64];
    private int[] lastRuns = new int[64];
    private int[] lastRows = new int[64];

    LabelOffers(Sweep sweep) {
        this.sweep = sweep;
        Arrays.setAll(offers, place -> new Offer());
        Arrays.fill(recent, NONE);
        recent[0] = 0;
    }

    int count() {
        return count;
    }

    int totalScore() {
        return totalScore;
    }

    /** Notes that a label was coded in full, beside another. */
    void noteChoice(int label, int left) {
        if (label == places.length) {
            gatherings = Arrays.copyOf(gatherings, 2 * label);
            places = Arrays.copyOf(places, 2 * label);
            lastRuns = Arrays.copyOf(lastRuns, 2 * label);
            lastRows = Arrays.copyOf(lastRows, 2 * label);
        }
        int rank = 0;
        while (rank < RECENT - 1 && recent[rank] != label) {
            rank++;
        }
        System.arraycopy(recent, 0, recent, 1, rank);
        recent[0] = label;
        int pair = pair(label, left);
        pairCounts[pair] = (byte) Math.min(Byte.MAX_VALUE, pairCounts[pair] + 1);
    }

    /** Notes a run of the present row. */
    void noteRun(int label, int start, int end) {
        lastRows[label] = sweep.tileRow;
        lastRuns[label] = start << 16 | end - 1;
    }

    /** Lists the candidates for a run that starts at x, under a run above; two labels are known not to be its own. */
    void gather(int x, int under, int left, int refused) {
        count = 0;
        gathering++;
        EdgeRow above = sweep.above;
        EdgeRow row = sweep.row;
        for (int run = Math.max(1, under - RUNS_ASIDE); run <= Math.min(above.count, under + RUNS_ASIDE); run++) {
            Offer offer = offer(above.labels[run]);
            offer.aside = Math.min(offer.aside, distance(x, above.ends[run - 1], above.ends[run]));
        }
        for (int run = Math.max(1, row.count - RUNS_ASIDE); run < row.count; run++) {
            Offer offer = offer(row.labels[run]);
            offer.aside = Math.min(offer.aside, x - row.ends[run] + 1);
        }
        int former = sweep.columns.formerLabel(x);
        if (former != NONE) {
            offer(former);
        }
        if (sweep.stack && sweep.frame > 0) {
            gatherEarlier(x);
        }
        for (int rank = 0; rank < RECENT && recent[rank] != NONE; rank++) {
            offer(recent[rank]);
        }
        score(x, left, refused, former);
    }

    /** Takes out the first candidate with the best score, and puts the last in its place. */
    Offer takeBest() {
        int best = 0;
        for (int place = 1; place < count; place++) {
            best = offers[place].score > offers[best].score ? place : best;
        }
        Offer offer = offers[best];
        offers[best] = offers[--count];
        offers[count] = offer;
        totalScore -= offer.score;
        return offer;
    }

    private void gatherEarlier(int x) {
        RunTable table = sweep.earlier.table;
        for (int down : EARLIER_ROWS) {
            int row = sweep.earlier.lastRow(sweep.y + down);
            int under = table.at(x, row);
            int stop = Math.min(table.first(row + 1), under + RUNS_ASIDE + 1);
            for (int run = Math.max(table.first(row), under - RUNS_ASIDE); run < stop; run++) {
                Offer offer = offer(table.label(run));
                offer.earlier = Math.min(offer.earlier, Math.abs(down) + distance(x, table.start(run), table.end(run)));
            }
        }
    }

    private void score(int x, int left, int refused, int former) {
        int top = sweep.frame * sweep.frameHeight;
        int kept = 0;
        totalScore = 0;
        for (int place = 0; place < count; place++) {
            Offer offer = offers[place];
            int label = offer.label;
            if (label != left && label != refused) {
                int aside = distance(x, lastRuns[label] >>> 16, (lastRuns[label] & 0xFFFF) + 1);
                offer.gap = lastRows[label] < top ? FAR : Math.min(FAR - 1, top + sweep.y - lastRows[label] + aside);
                offer.meetings = pairCounts[pair(label, left)];
                int nearness = 1024 / (offer.aside + 4) + 512 / (offer.gap + 16) + 1;
                nearness += label == former ? 512 / (sweep.depth(x) + 4) : 0;
                nearness += 8192 / (offer.earlier * offer.earlier + 2);
                offer.score = nearness * (2 + 3 * FeatureRows.levelOf(offer.meetings));
                totalScore += offer.score;
                offers[place] = offers[kept];
                offers[kept++] = offer;
            }
        }
        count = kept;
    }

    private Offer offer(int label) {
        if (gatherings[label] != gathering) {
            gatherings[label] = gathering;
            places[label] = count;
            Offer offer = offers[count++];
            offer.label = label;
            offer.aside = FAR;
            offer.earlier = FAR;
        }
        return offers[places[label]];
    }

    private static int distance(int x, int start, int end) {
        return Math.max(0, Math.max(start - x, x - end + 1));
    }

    private static int pair(int label, int other) {
        return ((Math.min(label, other) * HASH_MULTIPLIER + Math.max(label, other)) * HASH_MULTIPLIER)
                >>> (Integer.SIZE - PAIR_BITS);
    }
}
