package org.intarsia.coder.edges;

/**
 * Recognises a digital straight line row by row, after Debled-Rennesson and Reveillès. The line shifts by {@code rise}
 * pixels in {@code period} rows, and the remainder {@code rise * rows - period * x} must stay in a band as wide as the
 * period.
 */
final class DigitalLine {
    /** The values of {@link #outlook}. */
    static final int OUTLOOKS = 9;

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
     * What the line says to stopping after so many steps in a direction: 0 and 8 if that is too far or too short by
     * two or more, 1 and 7 if by one, 2 and 6 if the line can tilt to make up that one, and otherwise 3, 4 if it can
     * tilt to go a step further, or 5 if there is no line.
     */
    int outlook(int steps, int direction) {
        int lead = lead(direction);
        int ahead = Math.max(-2, Math.min(2, nextShift * direction - steps));
        int tiltsOn = (period - 2 - lead) >>> 31;
        int tiltsBack = (lead - 1) >>> 31;
        int key = (ahead + 2) << 2 | tiltsOn << 1 | tiltsBack;
        return rows == 0 ? 5 : OUTLOOK_OF[key];
    }

    private static final byte[] OUTLOOK_OF = {0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 7, 6, 7, 6, 8, 8, 8, 8};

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
