package org.intarsia.coder.edges;

import org.intarsia.coder.edges.decision.Decider;
import org.intarsia.coder.edges.decision.FeatureRows;

/**
 * Codes births: a run is interrupted by others, and its label resumes before the run above has ended. So the top of
 * every region and of every bulge is a birth.
 */
final class BirthModel {
    /** The place of no birth. */
    static final int NONE = -1;

    private final Sweep sweep;
    private final FeatureRows features;
    private final EarlierFrames earlier;
    private final Decider decider;
    private final PlaceModel places;

    // The span in the same row of the last frame, in the row below it, and in any other.
    private final SpanCensus here;
    private final SpanCensus below;
    private final SpanCensus other;

    private int asked;
    private int found;

    BirthModel(Sweep sweep, Decider decider, PlaceModel places) {
        this.sweep = sweep;
        this.features = decider.features();
        this.earlier = sweep.earlier;
        this.decider = decider;
        this.places = places;
        here = new SpanCensus(earlier);
        below = new SpanCensus(earlier);
        other = new SpanCensus(earlier);
    }

    /** Codes the first birth under a run above, from x on, and returns its place. At least two pixels must be left. */
    int code(int under, int x, int wanted) {
        describeBriefly(under, x);
        if (features.isInDoubt()) {
            describeFully(under, x);
        }
        asked++;
        if (!decider.code(wanted != NONE)) {
            return NONE;
        }
        found++;
        return places.code(under, x, wanted);
    }

    private void describeBriefly(int under, int x) {
        EdgeRow above = sweep.above;
        int end = above.ends[under];
        Edge right = above.edges[under];
        int leftAge = above.edges[under - 1].age;
        features.clear()
                .level(end - x, 16)
                .octave(places.rowsSinceLast() >> 1, 4)
                .flag(above.count == 1)
                .summed();
        features.octave(Math.abs(sweep.row.shifts[sweep.row.count]), 3)
                .octave(Math.abs(right.shift), 3)
                .octave((leftAge + 1) >> 1, 3)
                .octave((right.age + 1) >> 1, 3)
                .summed();
        if (sweep.stack) {
            here.count(earlier.lastRow(sweep.y), above.labels[under], x, end);
            below.count(earlier.lastRow(sweep.y + 1), above.labels[under], x, end);
            features.octave(here.enclosed, 5)
                    .octave(below.enclosed, 5)
                    .octave(here.foreign - here.enclosed, 4)
                    .flag(sweep.frame > 0)
                    .summed();
        }
    }

    private void describeFully(int under, int x) {
        EdgeRow above = sweep.above;
        int end = above.ends[under];
        int span = end - x;
        int label = above.labels[under];
        Edge right = above.edges[under];
        Edge left = above.edges[under - 1];
        boolean nearLast = places.last() >= x - 16 && places.last() < end + 16;
        features.level((asked + 40) / (found + 1), 16)
                .flag(under == 1)
                .flag(under == above.count)
                .flag(sweep.y == 0)
                .fitted();
        features.signed(sweep.row.shifts[sweep.row.count], 7)
                .signed(right.shift, 5)
                .fitted();
        features.octave(places.rowsSinceLast(), 7)
                .flag(nearLast)
                .octave(span >> 2, 3)
                .fitted();
        features.level(sweep.depth((x + end) >> 1), 12).octave(span, 7).fittedAndAdaptive();
        features.level(left.roughness >> 3, 7).level(right.roughness >> 3, 7).fitted();
        features.signed(left.sum4, 6).signed(right.sum4, 6).fitted();
        features.level(Math.min(sweep.depth(x + (span >> 2)), sweep.depth(end - 1 - (span >> 2))), 10)
                .flag(above.labels[under - 1] == above.labels[under + 1])
                .flag(sweep.columns.formerLabel((x + end) >> 1) == above.labels[under + 1])
                .fitted();
        features.octave(span, 4).key(label).adaptive();
        features.key(above.labels[under - 1])
                .key(label)
                .key(above.labels[under + 1])
                .adaptive();
        if (sweep.stack) {
            describeEarlierSpans(label, x, end);
        }
    }

    private void describeEarlierSpans(int label, int x, int end) {
        int y = sweep.y;
        other.count(earlier.lastRow(y - 1), label, x, end);
        features.octave(other.enclosed, 5)
                .octave(here.enclosed, 5)
                .octave(below.enclosed, 5)
                .fittedAndAdaptive();
        features.signed(below.foreign - here.foreign, 6)
                .signed(here.foreign - other.foreign, 6)
                .fitted();
        other.count(earlier.olderRow(y), label, x, end);
        features.octave(other.enclosed, 4)
                .octave(here.enclosed, 4)
                .flag(below.enclosed > 0)
                .flag(sweep.frame > 1)
                .fitted();
        other.count(earlier.lastRow(y + 2), label, x, end);
        features.octave(below.enclosed, 3).octave(other.enclosed, 5);
        other.count(earlier.lastRow(y + 5), label, x, end);
        features.octave(other.enclosed, 5).fitted();
    }
}
