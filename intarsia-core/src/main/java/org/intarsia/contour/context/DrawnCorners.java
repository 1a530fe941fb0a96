package org.intarsia.contour.context;

import org.intarsia.contour.crack.Heading;

/** One bit for each corner that a stroke has reached, kept by rows and by columns so that looking along either is quick. */
final class DrawnCorners {
    /** The distance to a stroke that is at least this far. */
    static final int FAR = 16;

    /** How many lines beyond the frame may be looked at. */
    static final int MARGIN = 4;

    private final int rowLength;
    private final int columnLength;
    private final long[] rows;
    private final long[] columns;

    DrawnCorners(int width, int height) {
        rowLength = width + 1;
        columnLength = height + 1;
        rows = new long[inRows(0, columnLength + MARGIN) / Long.SIZE + 3];
        columns = new long[inColumns(rowLength + MARGIN, 0) / Long.SIZE + 3];
    }

    void add(int x, int y) {
        int inRows = inRows(x, y);
        int inColumns = inColumns(x, y);
        rows[inRows >> 6] |= 1L << inRows;
        columns[inColumns >> 6] |= 1L << inColumns;
    }

    /** The steps from a corner to the next drawn one, from 1 to {@link #FAR}. */
    int distance(int x, int y, int heading) {
        boolean horizontal = (heading & 1) == 0;
        long[] lines = horizontal ? rows : columns;
        int at = horizontal ? inRows(x, y) : inColumns(x, y);
        return 1
                + (heading < Heading.WEST
                        ? Integer.numberOfTrailingZeros((int) bitsFrom(lines, at + 1) | 1 << (FAR - 1))
                        : Integer.numberOfLeadingZeros(
                                (int) bitsFrom(lines, at - Integer.SIZE) | 1 << (Integer.SIZE - FAR)));
    }

    /** The 64 corners from this one eastwards, the first in the lowest bit. */
    long eastFrom(int x, int y) {
        return bitsFrom(rows, inRows(x, y));
    }

    private int inRows(int x, int y) {
        return Long.SIZE + (y + MARGIN) * rowLength + x;
    }

    private int inColumns(int x, int y) {
        return Long.SIZE + (x + MARGIN) * columnLength + y;
    }

    private static long bitsFrom(long[] lines, int at) {
        return lines[at >> 6] >>> at | lines[(at >> 6) + 1] << 1 << ~at;
    }
}
