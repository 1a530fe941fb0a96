package org.intarsia.coder.labels;

import org.intarsia.model.Features;
import org.intarsia.model.Scale;

/** The recent labels that a region may have, the likeliest first by a rough score that the network then refines. */
final class LabelCandidates {
    private static final int ODDS_UNIT = 64;
    private static final int AFFINITY_UNIT = 1024;
    private static final int NEAR = 8;
    private static final float NEXT_VALUE_BONUS = 3;

    private static final Scale RANK = Scale.from(1, 2, 3, 5, 9);
    private static final Scale ODDS = Scale.between(6, 22);
    private static final Scale GAP = Scale.from(1, 2, 4, 8, 16, 32, 64, 128);
    private static final Scale LOG_AREA = Scale.from(2, 4, 6, 8, 10, 12, 14);
    private static final Scale USES = Scale.from(2, 3, 5, 9, 20);
    private static final Scale AFFINITY = Scale.between(3, 10);
    private static final Scale VALUE_STEP = Scale.from(2, 3, 5, 9);

    private final RegionAdjacency graph;
    private final LabelHistory history;
    private final NeighbourLabels neighbours;
    private final LabelTable table;
    private final int[] labels = new int[LabelHistory.RECENT];
    private final float[] scores = new float[LabelHistory.RECENT];
    private int count;
    private int taken;
    private int region;
    private int leastGap;

    LabelCandidates(RegionAdjacency graph, LabelHistory history, NeighbourLabels neighbours, LabelTable table) {
        this.graph = graph;
        this.history = history;
        this.neighbours = neighbours;
        this.table = table;
    }

    void gather(int nextRegion) {
        region = nextRegion;
        count = 0;
        taken = 0;
        leastGap = Integer.MAX_VALUE;
        for (int rank = 0; rank < history.recentCount(); rank++) {
            int label = history.recent(rank);
            if (!neighbours.excludes(label)) {
                int gap = history.gap(label, region);
                leastGap = Math.min(leastGap, gap);
                labels[count] = label;
                scores[count++] = (float) Math.sqrt(Math.sqrt(history.uses(label)))
                        * affinity(label)
                        * (valueStep(label) == 1 ? NEXT_VALUE_BONUS : 1)
                        / (gap + NEAR);
            }
        }
    }

    int remaining() {
        return count - taken;
    }

    /** The gap to the nearest region that has any of the candidates. */
    int leastGap() {
        return leastGap;
    }

    boolean contain(int label) {
        for (int at = taken; at < count; at++) {
            if (labels[at] == label) {
                return true;
            }
        }
        return false;
    }

    /** Takes the best candidate left and describes it. */
    int next(Features features) {
        int best = taken;
        float sum = 0;
        for (int at = taken; at < count; at++) {
            sum += scores[at];
            best = scores[at] > scores[best] ? at : best;
        }
        int label = labels[best];
        float score = scores[best];
        labels[best] = labels[taken];
        scores[best] = scores[taken];
        int odds = (int) (ODDS_UNIT * score / Math.max(sum - score, score / ODDS_UNIT));
        int area = Scale.octave(graph.area(region));
        int gap = history.gap(label, region);
        features.clear();
        features.with(ODDS, Scale.halfOctave(Math.max(1, odds)))
                .with(RANK, taken)
                .fitted();
        features.with(GAP, gap).with(LOG_AREA, area).fitted();
        features.with(LOG_AREA, Scale.octave(graph.area(history.lastRegion(label))))
                .with(LOG_AREA, area)
                .fitted();
        features.with(AFFINITY, Scale.octave((int) (AFFINITY_UNIT * affinity(label))))
                .with(USES, history.uses(label))
                .fitted();
        features.with(RANK, remaining() - 1)
                .with(RANK, neighbours.count())
                .with(label == history.recent(0))
                .fitted();
        features.with(VALUE_STEP, valueStep(label)).both();
        features.with(GAP, gap).adaptive();
        features.with(area > LOG_AREA.most() / 2).adaptive(label);
        taken++;
        return label;
    }

    private float affinity(int label) {
        float sum = 0;
        for (int i = 0; i < neighbours.count(); i++) {
            sum += history.affinity(label, neighbours.label(i));
        }
        return neighbours.count() == 0 ? 1 : sum / neighbours.count();
    }

    /** How far the label's first sample is from the nearest neighbour's; terraces of depth step by one. */
    private int valueStep(int label) {
        long least = Integer.MAX_VALUE;
        for (int i = 0; i < neighbours.count(); i++) {
            least = Math.min(least, Math.abs((long) table.sample(label, 0) - table.sample(neighbours.label(i), 0)));
        }
        return (int) least;
    }
}
