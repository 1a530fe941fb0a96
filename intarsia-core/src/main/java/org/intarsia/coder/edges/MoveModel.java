package org.intarsia.coder.edges;

import org.intarsia.coder.edges.decision.Decider;
import org.intarsia.coder.edges.decision.FeatureRows;

/** Predicts whether an edge moves on by another pixel. Shifts count in the direction of the walk, so both ways learn together. */
final class MoveModel {
    /** The summed features before those of a stack. */
    static final int SUMMED_IN_MASK = 5;

    private final Sweep sweep;
    private final FeatureRows features;
    private final Decider decider;
    private final MoveGuide guide;

    // Running means over all edges, out of 2^16: how often a side breaks, lately and at length; how often one of
    // under three rows does; and how often an edge turns back.
    private int breakRate = 1 << 13;
    private int slowBreakRate = 1 << 13;
    private int earlyBreakRate = 1 << 12;
    private int reversalRate = 1 << 11;

    // The run that the edge eats into: what is left of it, how its far edge moves, and whether the growing label lies
    // beyond it.
    private int room;
    private int farShift;
    private boolean closes;

    MoveModel(Sweep sweep, Decider decider) {
        this.sweep = sweep;
        this.features = decider.features();
        this.decider = decider;
        this.guide = new MoveGuide(sweep, features);
    }

    /** Comes before the first question on an edge in a row. */
    void begin() {
        guide.begin();
    }

    /** Comes when an edge has stopped. */
    void end(Walk walk, int end) {
        if (sweep.stack) {
            guide.end(walk, end);
        }
    }

    boolean code(Walk walk, boolean goesOn) {
        describeBriefly(walk);
        if (sweep.stack) {
            guide.describeBriefly(walk);
        }
        if (features.isInDoubt()) {
            describeCourse(walk);
            describeLines(walk);
            describeNeighbours(walk);
            describeStyle(walk);
            if (sweep.stack) {
                guide.describeFully(walk);
            }
        }
        boolean answer = decider.code(goesOn);
        if (sweep.stack) {
            guide.learn(answer);
        }
        return answer;
    }

    /** Moves an edge on to the next row. What only the networks look at is skipped where they are never asked. */
    void advance(Edge edge, int shift, int end) {
        int stepBefore = edge.step;
        edge.advance(shift);
        if (!features.canDoubt()) {
            return;
        }
        boolean reverses = Integer.signum(shift) * stepBefore < 0;
        boolean breaks = edge.advanceDetails(stepBefore);
        if (shift != 0) {
            edge.crossedDepth = sweep.depth(shift > 0 ? end - 1 : end);
        }
        breakRate += ((breaks ? 1 << 16 : 0) - breakRate) >> 5;
        slowBreakRate += ((breaks ? 1 << 16 : 0) - slowBreakRate) >> 9;
        earlyBreakRate += ((breaks && edge.lastSideRows < 3 ? 1 << 16 : 0) - earlyBreakRate) >> 8;
        reversalRate += ((reverses ? 1 << 16 : 0) - reversalRate) >> 8;
    }

    private void describeBriefly(Walk walk) {
        Edge edge = walk.edge;
        int way = walk.direction;
        int steps = walk.steps;
        int last = edge.shift * way;
        lookAhead(walk);
        features.clear()
                .clamp(steps, 0, 2)
                .clamp(last, -2, 2)
                .clamp(edge.shiftBefore(1) * way, -1, 2)
                .clamp(edge.shiftBefore(2) * way, -1, 2)
                .clamp(edge.shiftBefore(3) * way, -1, 1)
                .summed();
        features.part(edge.longest.outlook(steps, way), EdgeLine.OUTLOOKS)
                .level(edge.longest.rows(), 12)
                .octave(Math.abs(edge.longest.nextShift), 3)
                .summed();
        features.part(walk.kind, Walk.KINDS)
                .octave(Math.max(0, steps + 1), 4)
                .octave(edge.age, 2)
                .summed();
        features.signed(steps - last, 7).signed(last, 8).summed();
        features.level(room, 8).flag(closes).signed(farShift, 4).flag(way > 0).summed();
    }

    private void lookAhead(Walk walk) {
        EdgeRow above = sweep.above;
        EdgeRow row = sweep.row;
        int under = walk.under;
        if (walk.direction > 0) {
            // Under its own label again, the run either joins what is there or touches it at a corner.
            room = above.labels[under] == walk.label ? 0 : above.ends[under] - walk.x;
            farShift = above.edges[under].shift;
            closes = above.labels[under + 1] == walk.label;
        } else {
            room = walk.x - row.ends[row.count] + 1;
            farShift = -row.shifts[row.count];
            closes = row.labels[row.count] == above.labels[under + 1];
        }
    }

    private void describeCourse(Walk walk) {
        Edge edge = walk.edge;
        int way = walk.direction;
        int steps = walk.steps;
        int before = edge.shiftBefore(1) * way;
        features.adapt(0);
        features.adapt(1);
        features.level(edge.pause(0), 10)
                .clamp(edge.step * way, -1, 2)
                .flag(edge.stepBefore * way > 0)
                .signed(edge.pause(0) - edge.pause(1), 3)
                .fitted();
        features.signed(edge.pause(0) - edge.pause(2), 2)
                .signed(edge.pause(1) - edge.pause(2), 2)
                .signed(edge.pause(2) - edge.pause(3), 1)
                .flag(edge.step * way > 0)
                .flag(steps == 0)
                .fitted();
        features.signed(steps - before, 4)
                .signed(edge.shift * way - before, 4)
                .clamp(steps, 0, 2)
                .fitted();
        features.signed(4 * steps - edge.sum4 * way, 8)
                .signed((2 * edge.sum4 - edge.sum8) * way, 4)
                .fitted();
        features.signed(16 * steps - edge.sum16 * way, 11)
                .signed((2 * edge.sum8 - edge.sum16) * way / 2, 4)
                .fitted();
    }

    private void describeLines(Walk walk) {
        Edge edge = walk.edge;
        EdgeLine longest = edge.longest;
        int way = walk.direction;
        int beyond = 8 * (longest.nextShift * way - walk.steps) + (8 * longest.lead(way) + 4) / longest.period();
        features.part(edge.side.outlook(walk.steps, way), EdgeLine.OUTLOOKS)
                .level(edge.side.rows(), 10)
                .octave(slowBreakRate >> 12, 3)
                .fitted();
        features.part(longest.outlook(walk.steps, way), EdgeLine.OUTLOOKS)
                .level(longest.period(), 7)
                .clamp(FeatureRows.levelOf(longest.rows()) - FeatureRows.levelOf(longest.period()), 0, 4)
                .fitted();
        features.clamp(beyond, -5, 20).octave(longest.rows(), 6).fitted();
    }

    /** The run that the edge leaves behind, and the border above the pixel, which a band of even thickness follows. */
    private void describeNeighbours(Walk walk) {
        EdgeRow above = sweep.above;
        EdgeRow row = sweep.row;
        int way = walk.direction;
        int other = above.labels[walk.under - (way >> 1)];
        int thickness = way > 0 ? walk.x - row.ends[row.count] : above.ends[walk.under + 1] - walk.x - 1;
        int nearShift = way > 0 ? row.shifts[row.count] : -above.edges[walk.under + 1].shift;
        int passed = way > 0 && walk.parent != EdgeRow.ORPHAN ? walk.under - walk.parent - 1 : 0;
        int depth = sweep.depth(walk.x);
        features.octave(thickness, 5)
                .signed(walk.steps - nearShift, 4)
                .clamp(walk.steps, 0, 2)
                .flag(way > 0)
                .fitted();
        features.signed(room + farShift, 7)
                .flag(closes)
                .flag(way > 0)
                .clamp(passed, -1, 1)
                .fitted();
        features.octave(depth, 5)
                .signed(sweep.depth(walk.x + way) - depth, 2)
                .signed(depth - sweep.depth(walk.x - way), 2)
                .flag(sweep.columns.formerLabel(walk.x) == (way > 0 ? walk.label : other))
                .fitted();
        features.octave(depth, 5)
                .signed(depth - walk.edge.crossedDepth, 3)
                .clamp(walk.steps, 0, 2)
                .fittedAndAdaptive();
        features.flag(walk.steps == 0).flag(way > 0).key(walk.label).key(other).adaptive();
    }

    private void describeStyle(Walk walk) {
        Edge edge = walk.edge;
        features.octave(breakRate >> 11, 4)
                .level(earlyBreakRate >> 10, 7)
                .octave(reversalRate >> 9, 5)
                .fitted();
        features.level(edge.age, 11).level(edge.roughness >> 3, 7).fitted();
        features.octave(edge.sinceJunction, 4)
                .part(walk.kind, Walk.KINDS)
                .flag(sweep.y == 0)
                .flag(walk.steps == 0)
                .fitted();
        features.key(walk.x - (walk.direction >> 1)).adaptive();
        features.flag(walk.steps == 0).key(sweep.y).adaptive();
    }
}
