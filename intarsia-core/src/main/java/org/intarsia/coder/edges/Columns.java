package org.intarsia.coder.edges;

import java.util.Arrays;

/** For each column, where its present label began and which lay above that. Only horizontal borders cost time. */
final class Columns {
    private static final int LONG_AGO = -1000;

    /** Both arrays have a column more on each side. */
    private final int[] tops;

    private final int[] formerLabels;

    Columns(int width) {
        tops = new int[width + 2];
        formerLabels = new int[width + 2];
    }

    void clear() {
        Arrays.fill(tops, LONG_AGO);
        Arrays.fill(formerLabels, EdgeRow.NONE);
    }

    /** For how many rows before row {@code y} the column has had its label. */
    int depth(int x, int y) {
        return y - tops[x + 1];
    }

    int formerLabel(int x) {
        return formerLabels[x + 1];
    }

    void note(EdgeRow above, EdgeRow row, int y) {
        int upper = 1;
        int lower = 1;
        int x = 0;
        while (lower <= row.count) {
            int upperEnd = above.ends[upper];
            int lowerEnd = row.ends[lower];
            int end = Math.min(upperEnd, lowerEnd);
            int former = above.labels[upper];
            if (former != row.labels[lower]) {
                while (x++ < end) {
                    tops[x] = y;
                    formerLabels[x] = former;
                }
            }
            x = end;
            upper += (upperEnd - end - 1) >>> 31;
            lower += (lowerEnd - end - 1) >>> 31;
        }
    }
}
