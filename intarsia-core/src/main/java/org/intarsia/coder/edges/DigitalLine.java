package org.intarsia.coder.edges;

/**
 * Recognises a digital straight line row by row, after Debled-Rennesson and Reveillès. The line shifts by {@code rise}
 * pixels in {@code period} rows, and the remainder {@code rise * rows - period * x} must stay in a band as wide as the
 * period.
 */
final class DigitalLine {
    /** The values of {@link #outlook}. */
    static final int OUTLOOKS = 9;

    /** By the distance ahead from -2 to 2, whether the line can tilt on, and whether it can tilt back. */
    private static final byte[] OUTLOOK_OF = {0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 7, 6, 7, 6, 8, 8, 8, 8};

    private static final int NO_LINE = 5;

    /** Longer lines start afresh, which keeps products within an int. */
    private static final int LONGEST = 1 << 10;

    /** The rows that it spans. */
    int rows;

    int period = 1;

    /** The next shift of the present line, and its remainder after it; known after {@link #predict}. */
    int nextShift;

    int nextPhase;

    private int x;
    private int rise;

    /** The remainder, counted from the lower side of the band. */
    private int phase;

    // The first and the last point on each side of the band, as x above rows.
    private long firstLow;
    private long lastLow;
    private long firstHigh;
    private long lastHigh;

    /** Begins a line of one row. */
    void start(int shift) {
        rows = 1;
        x = shift;
        rise = shift;
        period = 1;
        phase = 0;
        firstLow = 0;
        firstHigh = 0;
        lastLow = point();
        lastHigh = point();
    }

    /** Takes the next row unless no straight line goes that way, and tells whether it did take it. */
    boolean extend(int shift) {
        int next = phase + rise - period * shift;
        if (next < -1 || next > period || rows == LONGEST || rows == 0) {
            return false;
        }
        rows++;
        x += shift;
        phase = next;
        if (next < 0) {
            firstHigh = lastHigh;
            aimFrom(firstLow);
            phase = 0;
        } else if (next == period) {
            firstLow = lastLow;
            aimFrom(firstHigh);
            phase = period - 1;
        }
        lastLow = phase == 0 ? point() : lastLow;
        lastHigh = phase == period - 1 ? point() : lastHigh;
        return true;
    }

    void predict() {
        nextShift = period == 1 ? rise : Math.floorDiv(phase + rise, period);
        nextPhase = phase + rise - period * nextShift;
    }

    /**
     * Where the line's next shift lies, seen from a walk that has come so many steps: two or more behind (0), one behind
     * (1, or 2 if the line can tilt on to here), here (3, or 4 if it can tilt on by one), one ahead (7, or 6 if it can
     * tilt back to here), or further (8). It is 5 before there is a line.
     */
    int outlook(int steps, int direction) {
        int lead = lead(direction);
        int ahead = Math.max(-2, Math.min(2, nextShift * direction - steps));
        int tiltsOn = (period - 2 - lead) >>> 31;
        int tiltsBack = (lead - 1) >>> 31;
        int key = (ahead + 2) << 2 | tiltsOn << 1 | tiltsBack;
        return rows == 0 ? NO_LINE : OUTLOOK_OF[key];
    }

    /** How far the line will lie beyond its next pixel in a direction, in parts of the period. */
    int lead(int direction) {
        return direction > 0 ? nextPhase : period - 1 - nextPhase;
    }

    void copy(DigitalLine other) {
        rows = other.rows;
        period = other.period;
        x = other.x;
        rise = other.rise;
        phase = other.phase;
        firstLow = other.firstLow;
        lastLow = other.lastLow;
        firstHigh = other.firstHigh;
        lastHigh = other.lastHigh;
    }

    private long point() {
        return (long) x << Integer.SIZE | rows;
    }

    private void aimFrom(long point) {
        period = rows - (int) point;
        rise = x - (int) (point >> Integer.SIZE);
    }
}
