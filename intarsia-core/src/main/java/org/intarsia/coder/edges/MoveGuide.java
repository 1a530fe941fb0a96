package org.intarsia.coder.edges;

import static org.intarsia.coder.edges.EarlierFrames.ABSENT;

import org.intarsia.coder.edges.decision.FeatureRows;

/** What the two frames before say of an edge's move. */
final class MoveGuide {
    private static final int FULL_SHARE = 34;
    private static final int SHARE_UNIT = 8;

    private final Sweep sweep;
    private final FeatureRows features;
    private final EarlierFrames earlier;
    private final MotionSearch motion;

    // The counterpart in the same row, and the one that the search for motion finds.
    private final Forecast level = new Forecast();
    private final Forecast moved = new Forecast();

    /** Running means of how often the pixel of the last frame gave the answer: lately and at length, out of 2^16. */
    private int agreement = 1 << 15;

    private int slowAgreement = 1 << 15;
    private boolean suggested;

    /** The window of the last frame, in which a bit is set for a pixel on the side of the edge that would grow. */
    private long last;

    /** Whether the edge's counterparts have been sought in this row. */
    private boolean matched;

    /** The course of a counterpart. */
    private final class Forecast {
        /** 0 without a counterpart, 1 if it ends, 2 if it goes on. */
        int state;

        int offset;
        int last;
        int next;
        int afterNext;

        void follow(int run, int x) {
            int child = earlier.child(run);
            int grandchild = earlier.child(child);
            state = run == ABSENT ? 0 : child == ABSENT ? 1 : 2;
            offset = run == ABSENT ? 0 : earlier.table.end(run) - x;
            last = run == ABSENT ? 0 : (byte) earlier.course(run);
            next = child == ABSENT ? 0 : (byte) earlier.course(child);
            afterNext = grandchild == ABSENT ? next : (byte) earlier.course(grandchild);
        }
    }

    MoveGuide(Sweep sweep, FeatureRows features) {
        this.sweep = sweep;
        this.features = features;
        this.earlier = sweep.earlier;
        this.motion = new MotionSearch(sweep);
    }

    void begin() {
        matched = false;
    }

    private void match(Walk walk) {
        EdgeRow above = sweep.above;
        matched = true;
        if (walk.edge == sweep.frameEdge) {
            level.follow(ABSENT, 0);
            moved.follow(ABSENT, 0);
            return;
        }
        int x = above.ends[walk.parent];
        int right = above.labels[walk.parent + 1];
        level.follow(earlier.counterpart(x, sweep.y - 1, walk.label, right), x);
        Track track = walk.edge.track;
        long window = earlier.last.window(x, sweep.y - 1, walk.label, 1, 2);
        int share = (LabelPlane.share(window) + LabelPlane.share(window << 1)) * (SHARE_UNIT / 2);
        track.share = track.share < 0 ? share : (track.share + share) >> 1;
        moved.follow(motion.find(walk.edge, x, walk.label, right), x);
    }

    void end(Walk walk, int end) {
        if (matched && walk.edge != sweep.frameEdge) {
            int shift = end - sweep.above.ends[walk.parent];
            Track track = walk.edge.track;
            track.levelMiss += (16 * Math.min(2, Math.abs(shift - level.next)) - track.levelMiss) >> 3;
            track.miss += (16 * Math.min(2, Math.abs(shift - moved.next)) - track.miss) >> 3;
        }
    }

    void learn(boolean answer) {
        int target = answer == suggested ? 1 << 16 : 0;
        agreement += (target - agreement) >> 4;
        slowAgreement += (target - slowAgreement) >> 8;
    }

    void describeBriefly(Walk walk) {
        last = earlier.last.window(walk.x, sweep.y, walk.label, walk.direction, 2) ^ (walk.direction >> 1);
        suggested = LabelPlane.line(last, 0, 0) != 0;
        features.part(LabelPlane.square(last), 512).flag(walk.steps == 0).summed();
        features.part(LabelPlane.share(last) / 3, 12)
                .level(((1 << 16) - agreement) >> 11, 8)
                .flag(suggested)
                .summed();
    }

    void describeFully(Walk walk) {
        if (!matched) {
            match(walk);
        }
        describeWindows(walk);
        describeCounterparts(walk);
    }

    private void describeWindows(Walk walk) {
        int way = walk.direction;
        int steps = walk.steps;
        int other = sweep.above.labels[walk.under - (way >> 1)];
        long older = earlier.older.window(walk.x, sweep.y, walk.label, way, 2) ^ (way >> 1);
        long third = ~earlier.last.window(walk.x, sweep.y, other, way, 1) ^ last ^ (way >> 1);
        int share = LabelPlane.share(last);
        int known = walk.edge.track.share;
        int usualShare = (way > 0 ? known : FULL_SHARE * SHARE_UNIT - known) / SHARE_UNIT;
        features.adapt(MoveModel.SUMMED_IN_MASK);
        features.part(LabelPlane.line(last, 0, 3), 128).clamp(steps, 0, 2).fitted();
        features.part(LabelPlane.line(last, -1, 3), 128).clamp(steps, 0, 2).fitted();
        features.part(LabelPlane.line(last, 1, 2), 32)
                .part(LabelPlane.line(last, 2, 1), 8)
                .fitted();
        features.part(LabelPlane.cross(older), 32)
                .part(LabelPlane.line(last, -2, 1), 8)
                .fitted();
        features.part(share / 2, 18).part(LabelPlane.share(older) / 2, 18).fitted();
        features.clamp(known < 0 ? -11 : Math.max(-10, share - usualShare), -11, 10)
                .part(share / 6, 6)
                .fitted();
        features.level(((1 << 16) - slowAgreement) >> 11, 8)
                .flag(suggested)
                .clamp(sweep.frame, 0, 2)
                .fitted();
        features.part(LabelPlane.cross(third), 32).flag(suggested).flag(way > 0).fitted();
        features.part(LabelPlane.cross(last), 32)
                .part(LabelPlane.cross(older), 32)
                .clamp(steps - walk.edge.shift * way, -1, 1)
                .adaptive();
        features.part(share / 7, 5)
                .key(way > 0 ? walk.label : other)
                .key(way > 0 ? other : walk.label)
                .key(sweep.frame)
                .adaptive();
    }

    private void describeCounterparts(Walk walk) {
        int way = walk.direction;
        int steps = walk.steps;
        Track track = walk.edge.track;
        features.part(level.state, 3)
                .signed(level.next * way - steps, 2)
                .signed(level.offset * way, 6)
                .fittedAndAdaptive();
        features.signed(level.next * way - steps, 2)
                .signed(level.afterNext * way - steps, 1)
                .signed((level.last - walk.edge.shift) * way, 1)
                .octave(track.levelMiss >> 1, 4)
                .fitted();
        features.part(moved.state, 3)
                .signed(moved.next * way - steps, 3)
                .level(track.miss, 8)
                .fittedAndAdaptive();
        features.signed(moved.next * way - steps, 2)
                .signed(moved.afterNext * way - steps, 2)
                .signed((moved.last - walk.edge.shift) * way, 2)
                .flag(steps == 0)
                .fitted();
    }
}
