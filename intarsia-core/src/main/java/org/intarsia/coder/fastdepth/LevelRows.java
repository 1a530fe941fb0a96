package org.intarsia.coder.fastdepth;

import java.util.Arrays;

/**
 * The last rows of levels, and of states that tell how well each pixel was predicted. A hole takes the level and the
 * state of its neighbour that is nearest to a real pixel. Columns are counted from the start of the left margin.
 */
final class LevelRows {
    static final int MARGIN = 4;

    // A state is an error, its logarithm and an age. The fields leave room to add eight states at once.
    private static final int MOST_ERROR = (1 << 14) - 1;
    private static final int LOG_SHIFT = 17;
    private static final int AGE_SHIFT = 26;
    private static final int AGE_STEP = 1 << AGE_SHIFT;
    private static final int OLDEST = 31 << AGE_SHIFT;

    final int width;

    int[] row;
    int[] above;
    int[] second;
    int[] third;
    int[] states;
    int[] statesAbove;
    int[] statesSecond;

    LevelRows(int width) {
        this.width = width;
        int length = width + 2 * MARGIN;
        row = new int[length];
        above = new int[length];
        second = new int[length];
        third = new int[length];
        states = new int[length];
        statesAbove = new int[length];
        statesSecond = new int[length];
        Arrays.fill(states, OLDEST);
    }

    /** Four steps for each doubling, from 0 at 4, which is the least number that it takes. */
    static int quarterOctaves(int number) {
        int shift = Integer.SIZE - 3 - Integer.numberOfLeadingZeros(number);
        return 4 * shift + (number >> shift) - 4;
    }

    /** Two steps for each doubling, from 0 at 0. */
    static int halfOctaves(int number) {
        return quarterOctaves(4 * number + 4) >> 1;
    }

    /** 1 if two numbers are equal, and else 0. */
    static int same(int first, int second) {
        return Integer.numberOfLeadingZeros(first ^ second) >> 5;
    }

    /** The state of a real pixel whose prediction missed by so many sixteenths of a level. */
    static int stateOf(int error) {
        int size = Math.min(Math.abs(error), MOST_ERROR);
        return quarterOctaves(size + 4) << LOG_SHIFT | size;
    }

    static int error(int states) {
        return states & ((1 << LOG_SHIFT) - 1);
    }

    static int logError(int states) {
        return (states & (AGE_STEP - 1)) >> LOG_SHIFT;
    }

    /** A bit for each of W, N, NW and NE that is a hole, from the lowest. */
    int holesAround(int x) {
        return isHole(states[x - 1])
                | isHole(statesAbove[x]) << 1
                | isHole(statesAbove[x - 1]) << 2
                | isHole(statesAbove[x + 1]) << 3;
    }

    private static int isHole(int state) {
        return (AGE_STEP - 1 - state) >>> 31;
    }

    /** The sum of the states of the four nearest pixels. */
    int nearStates(int x) {
        return states[x - 1] + statesAbove[x - 1] + statesAbove[x] + statesAbove[x + 1];
    }

    /** The sum of the states of the next four. */
    int farStates(int x) {
        return states[x - 2] + statesAbove[x + 2] + statesSecond[x] + statesSecond[x + 1];
    }

    void fillHole(int x) {
        int west = states[x - 1];
        int north = statesAbove[x];
        int takesNorth = ((north >> AGE_SHIFT) - (west >> AGE_SHIFT)) >> 31;
        int state = west ^ ((west ^ north) & takesNorth);
        row[x] = row[x - 1] ^ ((row[x - 1] ^ above[x]) & takesNorth);
        states[x] = state + (AGE_STEP & (state - OLDEST) >> 31);
    }

    /** Moves down, and fills the margins that the new row will see. */
    void nextRow() {
        int end = row.length - MARGIN;
        Arrays.fill(row, end, row.length, row[end - 1]);
        Arrays.fill(states, end, row.length, states[end - 1]);
        int[] levels = third;
        third = second;
        second = above;
        above = row;
        row = levels;
        int[] oldest = statesSecond;
        statesSecond = statesAbove;
        statesAbove = states;
        states = oldest;
        Arrays.fill(row, 0, MARGIN, above[MARGIN]);
        Arrays.fill(states, 0, MARGIN, statesAbove[MARGIN]);
    }

    /** The top row has nothing above it, so each of its pixels stands in for what lies there. */
    void copyUpwards(int x) {
        Arrays.fill(above, x, x + MARGIN + 1, row[x]);
        Arrays.fill(second, x, x + MARGIN + 1, row[x]);
        Arrays.fill(third, x, x + MARGIN + 1, row[x]);
    }
}
