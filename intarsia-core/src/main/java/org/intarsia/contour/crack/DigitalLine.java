package org.intarsia.contour.crack;

/**
 * Recognises a digital straight line row by row, after Debled-Rennesson and Reveillès. The line shifts by {@code rise}
 * pixels in {@code period} rows, and the remainder {@code rise * rows - period * x} must stay in a band as wide as the
 * period.
 */
public class DigitalLine {
    private final int mostRows;
    private int rows;
    private int period = 1;
    private int x;
    private int rise;

    /** The remainder, counted from the lower side of the band. */
    private int phase;

    // The first and the last point on each side of the band, as x above rows.
    private long firstLow;
    private long lastLow;
    private long firstHigh;
    private long lastHigh;

    /** A line takes no more than so many rows, which keeps its products within an int. */
    public DigitalLine(int mostRows) {
        this.mostRows = mostRows;
    }

    /** Begins a line of one row. */
    public final void start(int shift) {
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
    public final boolean extend(int shift) {
        int next = phaseAfter(shift);
        if (next < -1 || next > period || rows == mostRows || rows == 0) {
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

    /** The rows that it spans. */
    public final int rows() {
        return rows;
    }

    public final int period() {
        return period;
    }

    public final int rise() {
        return rise;
    }

    public final int phase() {
        return phase;
    }

    /** Within the band if the line goes on as it is, and just outside it if the line can tilt that way. */
    public final int phaseAfter(int shift) {
        return phase + rise - period * shift;
    }

    public final void copy(DigitalLine other) {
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
