package org.intarsia.contour.context;

import org.intarsia.contour.crack.Heading;
import org.intarsia.model.Features;
import org.intarsia.model.Scale;

/**
 * Which moves would keep the stroke on a straight line, and how well that has foretold this picture's strokes. Outlines
 * drawn as polygons cost little more than their vertices this way.
 */
final class Straightness {
    private static final int LONGEST_LOOK_BACK = 128;
    private static final int SETTLED_LENGTH = 8;
    private static final int SETTLED_RUN = 16;
    private static final int OUTLOOKS = StraightSegment.VERDICTS * StraightSegment.VERDICTS * StraightSegment.VERDICTS;
    private static final int PHASES = 6;
    private static final int CERTAIN = 1 << 16;
    private static final int QUICK_SHIFT = 5;
    private static final int SLOW_SHIFT = 9;
    private static final int USUAL_BREAK_RATE = CERTAIN / 12;

    private static final Scale LENGTH = Scale.from(3, 5, 7, 10, 14, 20, 28, 40, 64, 128);
    private static final Scale COARSE_LENGTH = Scale.from(8, 16, 40);
    private static final Scale PERIOD = Scale.from(2, 3, 5, 9, 20);
    private static final Scale REPEATS = Scale.from(3, 4, 6, 10);
    private static final Scale RATE = Scale.from(20, 22, 23, 24, 25, 26, 27, 28, 29);
    private static final Scale RARE_RATE = Scale.from(14, 17, 20, 22, 24, 26, 28);

    private final Strokes strokes;

    /** The longest straight segment that ends here. */
    private final StraightSegment longest = new StraightSegment();

    /** The segment since the last one broke, which is the better guess at a polygon's side. */
    private final StraightSegment side = new StraightSegment();

    private int previousSide;
    private int quickBreakRate = USUAL_BREAK_RATE;
    private int slowBreakRate = USUAL_BREAK_RATE;
    private int quickKinkRate = USUAL_BREAK_RATE / 4;
    private int slowKinkRate = USUAL_BREAK_RATE / 4;

    Straightness(Strokes strokes) {
        this.strokes = strokes;
    }

    void start(int heading) {
        longest.start(heading);
        side.start(heading);
        previousSide = 0;
    }

    /** Follows the step that the strokes and the trail have just taken. */
    void step(StrokeShape trail) {
        int heading = trail.heading();
        boolean broke = !side.extend(heading);
        if (broke) {
            previousSide = side.length();
            side.start(heading);
        }
        if (!longest.extend(heading)) {
            findLongest(Math.min(trail.age(), LONGEST_LOOK_BACK));
        }
        boolean kinked = broke && previousSide <= 3;
        quickBreakRate = follow(quickBreakRate, broke, QUICK_SHIFT);
        slowBreakRate = follow(slowBreakRate, broke, SLOW_SHIFT);
        quickKinkRate = follow(quickKinkRate, kinked, QUICK_SHIFT + 1);
        slowKinkRate = follow(slowKinkRate, kinked, SLOW_SHIFT + 1);
    }

    /** Whether the stroke is well along a straight line that leaves little doubt about the next move. */
    boolean isSettled(StrokeShape trail) {
        if (longest.length() < SETTLED_LENGTH) {
            return false;
        }
        boolean straightOn = longest.verdict(trail.heading()) != StraightSegment.BREAKS;
        boolean turning = longest.verdict(Heading.opposite(trail.inner())) != StraightSegment.BREAKS;
        return straightOn != turning || trail.run() >= SETTLED_RUN;
    }

    void describe(Features features, StrokeShape trail) {
        describeBriefly(features, trail);
        features.with(LENGTH, previousSide)
                .with(LENGTH, longest.length() - side.length())
                .fitted();
        features.with(RARE_RATE, Scale.halfOctave(quickKinkRate))
                .with(RARE_RATE, Scale.halfOctave(slowKinkRate))
                .fitted();
    }

    void describeBriefly(Features features, StrokeShape trail) {
        int heading = trail.heading();
        features.with(outlook(longest, trail), OUTLOOKS)
                .with(LENGTH, longest.length())
                .both();
        features.with(outlook(side, trail), OUTLOOKS)
                .with(LENGTH, side.length())
                .fitted();
        features.with(longest.verdict(heading), StraightSegment.VERDICTS)
                .with(longest.verdict(Heading.opposite(trail.inner())), StraightSegment.VERDICTS)
                .with(PERIOD, longest.period())
                .with(REPEATS, 2 * longest.length() / longest.period())
                .fitted();
        features.with(longest.lead(heading, PHASES), PHASES)
                .with(longest.share(heading, PHASES), PHASES + 1)
                .with(COARSE_LENGTH, longest.length())
                .fitted();
        features.with(RATE, Scale.halfOctave(quickBreakRate))
                .with(RATE, Scale.halfOctave(slowBreakRate))
                .fitted();
    }

    private static int outlook(StraightSegment segment, StrokeShape trail) {
        int inner = trail.inner();
        int outlook = segment.verdict(trail.heading()) * StraightSegment.VERDICTS + segment.verdict(inner);
        return outlook * StraightSegment.VERDICTS + segment.verdict(Heading.opposite(inner));
    }

    /** A segment read backwards is straight too, which tells where the longest one begins. */
    private void findLongest(int mostSteps) {
        longest.start(strokes.recent(0));
        int steps = 1;
        while (steps < mostSteps && longest.extend(strokes.recent(steps))) {
            steps++;
        }
        longest.start(strokes.recent(steps - 1));
        for (int back = steps - 2; back >= 0; back--) {
            longest.extend(strokes.recent(back));
        }
    }

    private static int follow(int rate, boolean happened, int shift) {
        return Math.max(1, rate + (((happened ? CERTAIN : 0) - rate) >> shift));
    }
}
