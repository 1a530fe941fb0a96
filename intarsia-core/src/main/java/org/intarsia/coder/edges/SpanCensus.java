package org.intarsia.coder.edges;

import org.intarsia.region.RunTable;

/** How much of a span, in a row of an earlier frame, has other labels than the span's own. */
final class SpanCensus {
    /** Bounds the time. */
    private static final int MOST_RUNS = 64;

    /** The pixels of other labels. */
    int foreign;

    /** Those of them that have the label somewhere on both sides, as births do. */
    int enclosed;

    private final EarlierFrames earlier;

    SpanCensus(EarlierFrames earlier) {
        this.earlier = earlier;
    }

    /** Counts in a row of the table, from the pixel before {@code from} up to {@code to}. */
    void count(int row, int label, int from, int to) {
        RunTable table = earlier.table;
        int run = table.at(from - 1, row);
        int pending = 0;
        boolean opened = false;
        enclosed = 0;
        foreign = 0;
        for (int x = from - 1, stop = run + MOST_RUNS; x < to && run < stop; x = table.end(run++)) {
            if (table.label(run) == label) {
                enclosed += opened ? pending : 0;
                pending = 0;
                opened = true;
            } else {
                int length = Math.min(to, table.end(run)) - x;
                pending += length;
                foreign += length;
            }
        }
    }
}
