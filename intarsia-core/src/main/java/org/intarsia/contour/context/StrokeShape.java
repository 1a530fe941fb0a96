package org.intarsia.contour.context;

import java.util.Arrays;
import org.intarsia.contour.crack.Heading;
import org.intarsia.model.Features;
import org.intarsia.model.Scale;

/**
 * The shape of the stroke being drawn, as features. They are relative to the present heading and to the side of the
 * last turn, called inner, so that what is learned of one orientation serves all eight.
 */
final class StrokeShape {
    private static final int RECENT_TURNS = 6;
    private static final int[] POWERS_OF_THREE = {1, 3, 9, 27, 81, 243, 729, 2187};
    private static final int RECENT_PATTERNS = 729;
    private static final int GROUP_STEPS = 3;
    private static final int GROUP_VALUES = 1 << (2 * GROUP_STEPS);
    private static final int GROUPS = 4;
    private static final int SHORT_CHORD = 12;
    private static final int MIDDLE_CHORD = 24;
    private static final int LONG_CHORD = 48;
    private static final int KEPT_POINTS = 64;
    private static final int KEPT_RUNS = 8;
    private static final long LOW_BITS = 0x5555555555555555L;

    private static final Scale RUN = Scale.from(2, 3, 4, 5, 6, 7, 9, 12, 16, 24, 40, 80);
    private static final Scale COARSE_RUN = Scale.from(1, 2, 3, 4, 6, 10, 20);
    private static final Scale RUN_CHANGE = Scale.signed(1, 2, 3, 6);
    private static final Scale SMALL_CHANGE = Scale.between(-2, 2);
    private static final Scale SIDEWAYS = Scale.between(-12, 12);
    private static final Scale OFFSET = Scale.signed(1, 2, 4, 8, 20);
    private static final Scale WINDING = Scale.between(-5, 5);
    private static final Scale AGE = Scale.from(3, 6, 12, 24, 48, 128);

    private final int[] xs = new int[KEPT_POINTS];
    private final int[] ys = new int[KEPT_POINTS];

    /** The lengths of the straight runs, the present one first. */
    private final int[] runs = new int[KEPT_RUNS];

    private int startX;
    private int startY;
    private boolean island;
    private int x;
    private int y;
    private int heading;
    private int age;
    private int innerTurn;
    private int winding;

    /** Two bits for each heading, the latest lowest. */
    private long headings;

    /** The latest turns in base three: left, straight, right. */
    private int turns;

    /** One bit for each turn, set if it went the same way as the one before. */
    private int curls;

    /** Begins a stroke and takes its first step. */
    void start(int fromX, int fromY, int firstHeading, boolean isIsland) {
        startX = fromX;
        startY = fromY;
        island = isIsland;
        x = fromX;
        y = fromY;
        xs[0] = fromX;
        ys[0] = fromY;
        heading = firstHeading;
        innerTurn = Heading.RIGHT;
        age = 0;
        winding = 0;
        headings = 0;
        curls = 0;
        Arrays.fill(runs, 0);
        step(firstHeading);
        turns = 0;
    }

    void step(int newHeading) {
        int turn = Heading.turn(heading, newHeading);
        if (turn != Heading.STRAIGHT) {
            System.arraycopy(runs, 0, runs, 1, KEPT_RUNS - 1);
            runs[0] = 0;
            curls = curls << 1 | (turn == innerTurn ? 1 : 0);
            innerTurn = turn;
            winding += Heading.BACK - turn;
        }
        runs[0]++;
        turns = (turns * 3 + ((turn + 1) & 3)) % RECENT_PATTERNS;
        headings = headings << 2 | newHeading;
        heading = newHeading;
        x += Heading.dx(newHeading);
        y += Heading.dy(newHeading);
        age++;
        xs[age % KEPT_POINTS] = x;
        ys[age % KEPT_POINTS] = y;
    }

    int x() {
        return x;
    }

    int y() {
        return y;
    }

    int heading() {
        return heading;
    }

    /** The heading after another turn like the last. */
    int inner() {
        return Heading.turned(heading, innerTurn);
    }

    int age() {
        return age;
    }

    /** The steps since the last turn. */
    int run() {
        return runs[0];
    }

    /** How far east the stroke has come in its last steps, of which fewer than 64 are kept. */
    int eastwards(int steps) {
        return x - xs[Math.max(0, age - steps) % KEPT_POINTS];
    }

    int southwards(int steps) {
        return y - ys[Math.max(0, age - steps) % KEPT_POINTS];
    }

    void describe(Features features) {
        describeSteps(features);
        describeBriefly(features);
        describeChord(features, SHORT_CHORD);
        describeChord(features, LONG_CHORD);
        describeRuns(features);
        describeWhole(features);
    }

    void describeBriefly(Features features) {
        features.with(RUN, runs[0]).with(COARSE_RUN, runs[1]).with(curls & 3, 4).fitted();
        features.with(RUN_CHANGE, runs[0] - runs[2])
                .with(COARSE_RUN, runs[2])
                .with(runs[1] == 1)
                .with(curls & 3, 4)
                .both();
        describeChord(features, MIDDLE_CHORD);
    }

    private void describeSteps(Features features) {
        int known = POWERS_OF_THREE[Math.min(age - 1, RECENT_TURNS)];
        int recent = innerTurn == Heading.RIGHT ? turns : known - 1 - turns;
        features.with(known / 2 + recent, POWERS_OF_THREE[RECENT_TURNS + 1] / 2).both();
        long relative = relativeHeadings();
        for (int group = 0; group < GROUPS; group++) {
            int first = RECENT_TURNS + 1 + group * GROUP_STEPS;
            int steps = (int) (relative >>> (2 * first)) & (GROUP_VALUES - 1);
            features.with(first + GROUP_STEPS <= age ? steps : GROUP_VALUES, GROUP_VALUES + 1)
                    .fitted();
        }
        features.adaptive((int) relative & 0xFFFFFF);
    }

    /** Subtracts the present heading from each of the 32 kept, and mirrors them if the last turn was left. */
    private long relativeHeadings() {
        long added = LOW_BITS * Heading.mirrored(heading);
        long relative = headings ^ added ^ (headings & added & LOW_BITS) << 1;
        return innerTurn == Heading.RIGHT ? relative : relative ^ (relative & LOW_BITS) << 1;
    }

    private void describeChord(Features features, int steps) {
        int east = eastwards(steps);
        int south = southwards(steps);
        int forward = along(heading, east, south);
        int sideways = along(inner(), east, south);
        features.with(SIDEWAYS, sideways * SIDEWAYS.most() / steps)
                .with(forward > 0)
                .with(Math.abs(forward) + Math.abs(sideways) == steps)
                .fitted();
    }

    private void describeRuns(Features features) {
        features.with(SMALL_CHANGE, runs[0] - runs[2])
                .with(SMALL_CHANGE, runs[2] - runs[4])
                .with(SMALL_CHANGE, runs[4] - runs[6])
                .with(runs[1] + runs[3] == 2)
                .with((curls & 0xF) == 0)
                .fitted();
        features.with(COARSE_RUN, runs[1])
                .with(COARSE_RUN, runs[3])
                .with(curls >> 1 & 7, 8)
                .fitted();
    }

    private void describeWhole(Features features) {
        features.with(OFFSET, along(heading, startX - x, startY - y))
                .with(OFFSET, along(inner(), startX - x, startY - y))
                .with(island)
                .fitted();
        features.with(WINDING, innerTurn == Heading.RIGHT ? winding : -winding)
                .with(AGE, age)
                .with(island)
                .fitted();
        features.with(heading, Heading.COUNT)
                .with(innerTurn == Heading.RIGHT)
                .with(Math.min(runs[0], 3) - 1, 3)
                .with(runs[1] == 1)
                .both();
    }

    private static int along(int direction, int east, int south) {
        return east * Heading.dx(direction) + south * Heading.dy(direction);
    }
}
