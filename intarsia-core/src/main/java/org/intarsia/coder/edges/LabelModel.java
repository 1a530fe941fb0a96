package org.intarsia.coder.edges;

import org.intarsia.coder.edges.LabelOffers.Offer;
import org.intarsia.coder.edges.decision.Decider;
import org.intarsia.coder.edges.decision.FeatureRows;
import org.intarsia.entropy.BitCoder;

/** Codes the label of a run. Labels are numbered as they first appear. */
final class LabelModel {
    /** The run starts its row. */
    static final int AT_FRAME = 0;

    /** It follows an edge that continues one above. */
    static final int AFTER_EDGE = 1;

    /** It follows an edge that shares its parent with the one before. */
    static final int AFTER_FORK = 2;

    /** It follows an edge that begins in this row. */
    static final int AFTER_ORPHAN = 3;

    /** It is a birth, and so no label is expected. */
    static final int BORN = 4;

    private static final int SITUATIONS = 5;
    private static final int MOST_OFFERED = 32;

    final LabelOffers offers;

    private final Sweep sweep;
    private final BitCoder coder;
    private final Decider expectation;
    private final Decider novelty;
    private final Decider candidate;

    private int labelCount = 1;
    private int expectations;
    private int surprises;
    private int choices;
    private int sinceNovel;

    LabelModel(Sweep sweep, BitCoder coder, Decider expectation, Decider novelty, Decider candidate) {
        this.sweep = sweep;
        this.coder = coder;
        this.expectation = expectation;
        this.novelty = novelty;
        this.candidate = candidate;
        this.offers = new LabelOffers(sweep);
    }

    /** Codes whether the run that starts at x continues one above, which is the run over x or one beside that. */
    boolean codeExpected(int situation, int x, int under, int continued, boolean answer) {
        EdgeRow above = sweep.above;
        EdgeRow row = sweep.row;
        int label = above.labels[continued];
        int left = row.labels[row.count];
        Edge edge = above.edges[row.parents[row.count]];
        int shift = row.shifts[row.count];
        int relation = Integer.signum(continued - under) + 1;
        FeatureRows features = expectation.features().clear();
        features.part(situation, BORN)
                .part(relation, 3)
                .signed(shift - edge.shift, 4)
                .octave(edge.sinceJunction, 4)
                .summed();
        features.level(above.ends[continued] - x, 7)
                .signed(shift, 4)
                .part(relation, 3)
                .summed();
        features.level((expectations + 60) / (surprises + 1), 16)
                .clamp(continued - row.parents[row.count], 0, 2)
                .flag(above.labels[continued + 1] == left)
                .summed();
        long mine = 0;
        long third = 0;
        if (sweep.stack) {
            mine = sweep.earlier.last.window(x, sweep.y, label, 1, 2);
            third = ~(mine | sweep.earlier.last.window(x, sweep.y, left, 1, 2));
            features.part(LabelPlane.cross(third), 32)
                    .part((LabelPlane.share(third) + 4) / 5, 8)
                    .flag(sweep.frame > 0)
                    .summed();
        }
        if (features.isInDoubt()) {
            describeJunction(situation, x, continued);
            if (sweep.stack) {
                features.part(LabelPlane.square(third), 512).fittedAndAdaptive();
                features.part(LabelPlane.cross(mine), 32)
                        .part(LabelPlane.line(third, 2, 1), 8)
                        .fitted();
            }
        }
        boolean expected = expectation.code(answer);
        expectations++;
        surprises += expected ? 0 : 1;
        return expected;
    }

    private void describeJunction(int situation, int x, int continued) {
        EdgeRow above = sweep.above;
        EdgeRow row = sweep.row;
        int left = row.labels[row.count];
        int parent = row.parents[row.count];
        int shift = row.shifts[row.count];
        EdgeLine line = above.edges[parent].longest;
        FeatureRows features = expectation.features();
        features.level(above.ends[continued] - x, 7)
                .signed(above.edges[continued].shift, 3)
                .flag(sweep.y == 0)
                .fitted();
        features.part(line.outlook(shift, 1), EdgeLine.OUTLOOKS)
                .octave(line.rows(), 6)
                .fitted();
        features.level(sweep.depth(x), 9)
                .level(row.length(row.count), 8)
                .flag(situation == AFTER_EDGE)
                .fittedAndAdaptive();
        features.part(situation, BORN).key(left).key(above.labels[continued]).adaptive();
    }

    /** Codes a label that is not the one to the left, nor the refused one. */
    int code(int situation, int x, int under, int refused, int wanted) {
        int left = sweep.row.labels[sweep.row.count];
        offers.gather(x, under, left, refused);
        int known = labelCount - (left == EdgeRow.NONE ? 0 : 1) - (refused == EdgeRow.NONE ? 0 : 1);
        boolean allOffered = offers.count() == known;
        int label = offers.count() == 0 && allOffered ? labelCount : choose(situation, x, allOffered, wanted);
        choices++;
        sinceNovel = label == labelCount ? 0 : sinceNovel + 1;
        labelCount += label == labelCount ? 1 : 0;
        offers.noteChoice(label, left);
        offers.noteRun(label, x, x + 1);
        return label;
    }

    /** The best candidate is asked first, then whether the label is new, and then the other candidates. */
    private int choose(int situation, int x, boolean allOffered, int wanted) {
        int rank = 0;
        do {
            Offer offer = offers.count() == 0 ? null : offers.takeBest();
            if (offer != null) {
                if (rank > 0 && allOffered && offers.count() == 0) {
                    return offer.label;
                }
                describe(offer, situation, x, rank, allOffered);
                if (candidate.code(offer.label == wanted)) {
                    return offer.label;
                }
            }
            if (rank++ == 0 && ((allOffered && offers.count() == 0) || codeNovel(situation, wanted == labelCount))) {
                return labelCount;
            }
        } while (offers.count() > 0 && rank < MOST_OFFERED);
        return coder.codeUniform(wanted, labelCount);
    }

    private boolean codeNovel(int situation, boolean answer) {
        FeatureRows features = novelty.features().clear();
        features.part(situation, SITUATIONS).level(offers.totalScore() >> 2, 20).summedAndAdaptive();
        features.level(16 * labelCount / (choices + 1), 8).octave(choices, 9).summed();
        features.octave(sinceNovel, 8).octave(offers.count(), 5).summed();
        features.part(8 * sweep.y / sweep.frameHeight, 8)
                .octave(sweep.frame, 3)
                .flag(sweep.y == 0)
                .summed();
        features.key(sweep.row.labels[sweep.row.count]).adaptive();
        return novelty.code(answer);
    }

    private void describe(Offer offer, int situation, int x, int rank, boolean allOffered) {
        int lead = FeatureRows.levelOf(offer.score) - FeatureRows.levelOf(offers.totalScore());
        boolean wasAbove = sweep.columns.formerLabel(x) == offer.label;
        FeatureRows features = candidate.features().clear();
        features.clamp(lead, -8, 14).octave(rank, 3).summed();
        features.level(offer.aside, 16)
                .part(situation, SITUATIONS)
                .flag(offer.aside == LabelOffers.FAR)
                .summedAndAdaptive();
        features.level(offer.gap, 19)
                .flag(offer.aside == LabelOffers.FAR)
                .flag(rank == 0)
                .summed();
        features.level(offer.meetings, 10).octave(choices, 9).summed();
        features.flag(wasAbove)
                .octave(sweep.depth(x), 8)
                .part(situation, SITUATIONS)
                .summedAndAdaptive();
        features.octave(offers.count(), 5)
                .flag(allOffered)
                .flag(rank == 0)
                .flag(offer.label == 0)
                .flag(offer.label == labelCount - 1)
                .summed();
        features.level(16 * labelCount / (choices + 1), 8)
                .octave(sinceNovel, 6)
                .flag(rank == 0)
                .summed();
        features.key(offer.label).key(sweep.row.labels[sweep.row.count]).adaptive();
        features.key(offer.label).adaptive();
        if (sweep.stack) {
            long window = sweep.earlier.last.window(x, sweep.y, offer.label, 1, 2);
            features.level(offer.earlier, 12)
                    .flag(offer.gap == LabelOffers.FAR)
                    .flag(offer.aside < 4)
                    .flag(sweep.frame > 0)
                    .summedAndAdaptive();
            features.part(LabelPlane.cross(window), 32)
                    .part(LabelPlane.share(window) / 4, 9)
                    .summed();
        }
    }
}
