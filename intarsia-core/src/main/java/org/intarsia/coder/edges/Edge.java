package org.intarsia.coder.edges;

/** The border between two runs, followed down the rows, with what its course so far says of the next row. */
final class Edge {
    private static final int REMEMBERED = 64;
    private static final int MOST_SHIFT = 1 << 12;
    private static final int MOST_PAUSE = 255;

    /** The longest straight line that ends here. */
    final EdgeLine longest = new EdgeLine();

    /** The straight line that began where the one before it broke. */
    final EdgeLine side = new EdgeLine();

    /** The rows since it began. */
    int age;

    /** The rows since it began or its labels changed. */
    int sinceJunction;

    /** The rows of the side that has just broken. */
    int lastSideRows;

    /** The last eight shifts, a signed byte each, the latest lowest. */
    long recent;

    /** The last shift; at first a guess. */
    int shift;

    /** The last shift that was not zero, and the one before it. */
    int step;

    int stepBefore;

    /** A byte for each of the last four stretches of rows without a shift, the present one lowest. */
    int pauses;

    /** The sums of the last 4, 8 and 16 shifts. */
    int sum4;

    int sum8;
    int sum16;

    /** A running mean of how often {@link #side} broke, out of 256. */
    int roughness;

    /** How deep the column was that it last crossed. */
    int crossedDepth;

    /** How it lies to the frame before. */
    final Track track = new Track();

    private final short[] shifts = new short[REMEMBERED];
    private boolean inherited;

    Edge(int guessedShift) {
        shift = guessedShift;
        step = guessedShift;
    }

    /** An edge with this course for the next row: itself, or a copy where it forks. */
    Edge heir() {
        if (!inherited) {
            inherited = true;
            return this;
        }
        Edge twin = new Edge(shift);
        twin.longest.copy(longest);
        twin.side.copy(side);
        twin.age = age;
        twin.sinceJunction = sinceJunction;
        twin.recent = recent;
        twin.step = step;
        twin.stepBefore = stepBefore;
        twin.pauses = pauses;
        twin.sum4 = sum4;
        twin.sum8 = sum8;
        twin.sum16 = sum16;
        twin.roughness = roughness;
        twin.crossedDepth = crossedDepth;
        twin.track.copy(track);
        System.arraycopy(shifts, 0, twin.shifts, 0, REMEMBERED);
        return twin;
    }

    /** The shift so many rows before the last, from 0 to 7, within a signed byte. */
    int shiftBefore(int rows) {
        return (byte) (recent >> (Byte.SIZE * rows));
    }

    int pause(int back) {
        return pauses >>> (Byte.SIZE * back) & MOST_PAUSE;
    }

    /** Moves on to the next row. */
    void advance(int wholeShift) {
        shift = Math.max(-MOST_SHIFT, Math.min(MOST_SHIFT, wholeShift));
        shifts[age++ & (REMEMBERED - 1)] = (short) shift;
        sinceJunction++;
        inherited = false;
        recent = recent << Byte.SIZE | (Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, shift)) & 0xFF);
        step = shift == 0 ? step : shift;
        if (!longest.extend(shift)) {
            findLongest();
        }
        longest.predict();
    }

    /** Follows {@link #advance}, given the step before that. Tells whether the {@link #side} broke. */
    boolean advanceDetails(int formerStep) {
        sum4 += shift - remembered(age - 1 - 4);
        sum8 += shift - remembered(age - 1 - 8);
        sum16 += shift - remembered(age - 1 - 16);
        if (shift != 0) {
            stepBefore = formerStep;
            pauses <<= Byte.SIZE;
        } else if (pause(0) < MOST_PAUSE) {
            pauses++;
        }
        boolean breaks = false;
        if (!side.extend(shift)) {
            breaks = age > 1;
            lastSideRows = side.rows();
            side.start(shift);
        }
        side.predict();
        roughness += ((breaks ? 256 : 0) - roughness) >> 4;
        return breaks;
    }

    private int remembered(int row) {
        return shifts[row & (REMEMBERED - 1)];
    }

    /** A line read backwards is a line, so the first pass finds where it starts. */
    private void findLongest() {
        int first = age - 1;
        longest.start(shift);
        while (first > Math.max(0, age - REMEMBERED) && longest.extend(remembered(first - 1))) {
            first--;
        }
        longest.start(remembered(first));
        while (++first < age) {
            longest.extend(remembered(first));
        }
    }
}
