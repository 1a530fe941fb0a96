package org.intarsia.coder.edges;

import org.intarsia.coder.edges.decision.Decider;
import org.intarsia.coder.edges.decision.FeatureRows;
import org.intarsia.entropy.BitCoder;
import org.intarsia.region.RunTable;

/**
 * Codes where a birth lies, by asking stretch after stretch from the left. Stretches grow with their distance from
 * anything that could tell their pixels apart, so a wide span takes few questions.
 */
final class PlaceModel {
    private static final int FAR = 255;

    private final Sweep sweep;
    private final FeatureRows features;
    private final EarlierFrames earlier;
    private final BitCoder coder;
    private final Decider decider;
    private final SpanCensus rest;

    private int last;
    private int lastRow = -FAR;

    // What the latest look found.
    private int toForeign;
    private int toEdge;

    PlaceModel(Sweep sweep, BitCoder coder, Decider decider) {
        this.sweep = sweep;
        this.features = decider.features();
        this.earlier = sweep.earlier;
        this.coder = coder;
        this.decider = decider;
        this.rest = new SpanCensus(earlier);
    }

    /** The column of the latest birth. */
    int last() {
        return last;
    }

    int rowsSinceLast() {
        return sweep.tileRow - lastRow;
    }

    /** Codes a birth under a run above: at {@code from} or later, and before that run's last pixel. */
    int code(int under, int from, int wanted) {
        last = find(under, from, wanted);
        lastRow = sweep.tileRow;
        return last;
    }

    private int find(int under, int from, int wanted) {
        int stop = sweep.above.ends[under] - 1;
        int label = sweep.above.labels[under];
        for (int x = from; ; ) {
            int clearance = Math.min(x - from, stop - x);
            if (sweep.stack) {
                look(earlier.lastRow(sweep.y + 2), label, x);
                clearance = Math.min(clearance, toEdge);
                look(earlier.lastRow(sweep.y), label, x);
                clearance = Math.min(clearance, toEdge);
            }
            int length = 1 + Math.min(clearance, 8 * sweep.depth(x)) / 4;
            if (x + length >= stop) {
                return x + coder.codeUniform(wanted - x, stop - x);
            }
            describePlace(under, from, x, length);
            if (decider.code(wanted < x + length)) {
                return x + coder.codeUniform(wanted - x, length);
            }
            x += length;
        }
    }

    /** Finds the nearest edge of an earlier row, and the nearer place where the label gives way to another. */
    private void look(int row, int label, int x) {
        RunTable table = earlier.table;
        int run = table.at(x, row);
        int behind = table.start(run) == 0 ? FAR : x - table.start(run);
        int ahead = table.end(run) == sweep.width ? FAR : table.end(run) - x;
        toEdge = Math.min(behind, ahead);
        toForeign = table.label(run) == label ? ahead : -behind;
    }

    private void describePlace(int under, int from, int x, int length) {
        EdgeRow above = sweep.above;
        int left = above.ends[under] - 1 - x;
        int middle = x + (length >> 1);
        int depth = sweep.depth(middle);
        int label = above.labels[under];
        int reach = 2 + Math.min(depth, 16);
        features.clear();
        features.level(left / length, 16).octave(length, 6).summed();
        features.level(x - from, 14)
                .signed(sweep.row.shifts[sweep.row.count], 7)
                .summed();
        features.level(left, 14).signed(above.edges[under].shift, 7).summed();
        features.octave(x - from, 9)
                .octave(left, 9)
                .flag(under == 1)
                .flag(under == above.count)
                .summedAndAdaptive();
        features.level(depth, 12).octave(length, 4).summedAndAdaptive();
        features.octave(depth, 5)
                .signed(depth - sweep.depth(Math.max(-1, middle - reach)), 2)
                .signed(depth - sweep.depth(Math.min(sweep.width, middle + reach)), 2)
                .summed();
        features.signed(middle - last, 12).octave(rowsSinceLast(), 5).summed();
        features.octave(depth, 4)
                .signed(depth - sweep.depth(x - 1), 2)
                .signed(depth - sweep.depth(x + length), 2)
                .summed();
        features.key(middle >> 4).adaptive();
        if (sweep.stack) {
            describeEarlier(label, x, length, above.ends[under]);
        }
    }

    private void describeEarlier(int label, int x, int length, int end) {
        int here = toForeign;
        long window = earlier.last.window(x, sweep.y, label, 1, 2);
        features.part(LabelPlane.square(window), 512).summedAndAdaptive();
        features.part(LabelPlane.line(window, 0, 3), 128).summed();
        features.part(LabelPlane.line(window, 1, 3), 128).summed();
        features.part(LabelPlane.cross(earlier.older.window(x, sweep.y, label, 1, 1)), 32)
                .part(LabelPlane.share(window) / 4, 9)
                .summed();
        look(earlier.lastRow(sweep.y + 2), label, x);
        features.signed(here, 8).signed(toForeign, 8).summed();
        look(earlier.lastRow(sweep.y + 5), label, x);
        features.signed(toForeign, 10).octave(length, 3).summed();
        rest.count(earlier.lastRow(sweep.y + 2), label, Math.min(end, x + length + 3), end);
        int below = rest.enclosed;
        rest.count(earlier.lastRow(sweep.y), label, Math.min(end, x + length + 3), end);
        features.octave(rest.enclosed, 4)
                .octave(below, 4)
                .signed(here, 4)
                .flag(sweep.frame > 0)
                .summed();
    }
}
