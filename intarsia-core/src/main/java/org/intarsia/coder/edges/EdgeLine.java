package org.intarsia.coder.edges;

import org.intarsia.contour.crack.DigitalLine;

/** A straight stretch of an edge, and what it says of the next row. */
final class EdgeLine extends DigitalLine {
    /** The values of {@link #outlook}. */
    static final int OUTLOOKS = 9;

    /** By the distance ahead from -2 to 2, whether the line can tilt on, and whether it can tilt back. */
    private static final byte[] OUTLOOK_OF = {0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 7, 6, 7, 6, 8, 8, 8, 8};

    private static final int NO_LINE = 5;

    private static final int LONGEST = 1 << 10;

    /** The next shift of the present line, and its remainder after it; known after {@link #predict}. */
    int nextShift;

    private int nextPhase;

    EdgeLine() {
        super(LONGEST);
    }

    void predict() {
        nextShift = period() == 1 ? rise() : Math.floorDiv(phase() + rise(), period());
        nextPhase = phaseAfter(nextShift);
    }

    /**
     * Where the line's next shift lies, seen from a walk that has come so many steps: two or more behind (0), one behind
     * (1, or 2 if the line can tilt on to here), here (3, or 4 if it can tilt on by one), one ahead (7, or 6 if it can
     * tilt back to here), or further (8). It is 5 before there is a line.
     */
    int outlook(int steps, int direction) {
        int lead = lead(direction);
        int ahead = Math.max(-2, Math.min(2, nextShift * direction - steps));
        int tiltsOn = (period() - 2 - lead) >>> 31;
        int tiltsBack = (lead - 1) >>> 31;
        int key = (ahead + 2) << 2 | tiltsOn << 1 | tiltsBack;
        return rows() == 0 ? NO_LINE : OUTLOOK_OF[key];
    }

    /** How far the line will lie beyond its next pixel in a direction, in parts of the period. */
    int lead(int direction) {
        return direction > 0 ? nextPhase : period() - 1 - nextPhase;
    }
}
