package org.intarsia.contour.context;

import org.intarsia.contour.crack.DigitalLine;
import org.intarsia.contour.crack.Heading;

/** A digital straight segment of cracks: a line with a row for each step, which shifts where it takes its second heading. */
final class StraightSegment {
    /** No straight line goes on that way. */
    static final int BREAKS = 0;

    /** A line of a slightly different slope does. */
    static final int TILTS = 1;

    /** The present line does. */
    static final int FITS = 2;

    static final int VERDICTS = 3;

    /** Longer segments start afresh, which bounds the time and keeps products within an int. */
    private static final int LONGEST = 1 << 12;

    private static final int UNSET = -1;

    private final DigitalLine line = new DigitalLine(LONGEST);
    private int firstHeading;
    private int secondHeading;

    /** Begins a segment of one step. */
    void start(int heading) {
        firstHeading = heading;
        secondHeading = UNSET;
        line.start(0);
    }

    int verdict(int heading) {
        if (heading != firstHeading && heading != secondHeading) {
            return secondHeading == UNSET && heading != Heading.opposite(firstHeading) ? TILTS : BREAKS;
        }
        int next = line.phaseAfter(shiftOf(heading));
        if (next >= 0 && next < period()) {
            return FITS;
        }
        return next == -1 || next == period() ? TILTS : BREAKS;
    }

    /** Takes the step unless it breaks the segment, and tells whether it did take it. */
    boolean extend(int heading) {
        if (verdict(heading) == BREAKS || !line.extend(shiftOf(heading))) {
            return false;
        }
        if (heading != firstHeading) {
            secondHeading = heading;
        }
        return true;
    }

    int length() {
        return line.rows();
    }

    /** The steps after which the pattern repeats. */
    int period() {
        return line.period();
    }

    /** The share of steps that take this heading, from 0 to {@code whole}. */
    int share(int heading, int whole) {
        return (heading == firstHeading ? period() - line.rise() : line.rise()) * whole / period();
    }

    /** How far the steps with this heading have run ahead of the line, from 0 up to {@code whole}. */
    int lead(int heading, int whole) {
        return (heading == firstHeading ? line.phase() : period() - 1 - line.phase()) * whole / period();
    }

    private int shiftOf(int heading) {
        return heading == firstHeading ? 0 : 1;
    }
}
