package org.intarsia.contour.context;

import org.intarsia.contour.crack.Heading;

/**
 * Recognises a digital straight segment step by step, after Debled-Rennesson and Reveillès. After {@code length} steps
 * of which {@code rise} took the second heading, the remainder {@code slopeRise * length - slopeLength * rise} must
 * stay in a band that is {@code slopeLength} wide.
 */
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

    private int firstHeading;
    private int secondHeading;
    private int length;
    private int rise;
    private int slopeRise;
    private int slopeLength;

    /** The remainder, counted from the lower edge of the band. */
    private int phase;

    // The first and the last point on each edge of the band, as length above rise.
    private int firstLow;
    private int lastLow;
    private int firstHigh;
    private int lastHigh;

    /** Begins a segment of one step. */
    void start(int heading) {
        firstHeading = heading;
        secondHeading = UNSET;
        length = 1;
        rise = 0;
        slopeRise = 0;
        slopeLength = 1;
        phase = 0;
        firstLow = 0;
        firstHigh = 0;
        lastLow = point();
        lastHigh = point();
    }

    int verdict(int heading) {
        if (heading != firstHeading && heading != secondHeading) {
            return secondHeading == UNSET && heading != Heading.opposite(firstHeading) ? TILTS : BREAKS;
        }
        int next = phaseAfter(heading);
        if (next >= 0 && next < slopeLength) {
            return FITS;
        }
        return next == -1 || next == slopeLength ? TILTS : BREAKS;
    }

    /** Takes the step unless it breaks the segment, and tells whether it did take it. */
    boolean extend(int heading) {
        if (verdict(heading) == BREAKS || length == LONGEST) {
            return false;
        }
        phase = phaseAfter(heading);
        length++;
        if (heading != firstHeading) {
            secondHeading = heading;
            rise++;
        }
        if (phase < 0) {
            firstHigh = lastHigh;
            aimFrom(firstLow);
            phase = 0;
        } else if (phase == slopeLength) {
            firstLow = lastLow;
            aimFrom(firstHigh);
            phase = slopeLength - 1;
        }
        if (phase == 0) {
            lastLow = point();
        }
        if (phase == slopeLength - 1) {
            lastHigh = point();
        }
        return true;
    }

    int length() {
        return length;
    }

    /** The steps after which the pattern repeats. */
    int period() {
        return slopeLength;
    }

    /** The share of steps that take this heading, from 0 to {@code whole}. */
    int share(int heading, int whole) {
        return (heading == firstHeading ? slopeLength - slopeRise : slopeRise) * whole / slopeLength;
    }

    /** How far the steps with this heading have run ahead of the line, from 0 up to {@code whole}. */
    int lead(int heading, int whole) {
        return (heading == firstHeading ? phase : slopeLength - 1 - phase) * whole / slopeLength;
    }

    private int phaseAfter(int heading) {
        return phase + slopeRise - (heading == firstHeading ? 0 : slopeLength);
    }

    private int point() {
        return length << Character.SIZE | rise;
    }

    private void aimFrom(int point) {
        slopeLength = length - (point >> Character.SIZE);
        slopeRise = rise - (char) point;
    }
}
