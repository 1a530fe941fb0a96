package org.intarsia.coder.edges;

import java.util.Arrays;
import org.intarsia.region.RunTable;

/**
 * The two frames before the present one. The first frame of a tile has none, and sees label 0 everywhere; the second
 * sees the first twice.
 */
final class EarlierFrames {
    /** No such run. */
    static final int ABSENT = -1;

    private final RunTable runs;
    private final int height;
    private final RunTable blank;

    /** The table that holds the earlier frames, and their first rows in it. */
    RunTable table;

    private int lastTop;
    private int olderTop;

    LabelPlane last;
    LabelPlane older;

    /** For each run of the table, the last eight shifts of its edge, and the run that continues it or {@link #ABSENT}. */
    private long[] courses = {};

    private int[] children = {};

    /** A height of 0 stands for a single mask. */
    EarlierFrames(RunTable runs, int height) {
        this.runs = runs;
        this.height = height;
        blank = new RunTable(runs.width(), height);
        for (int y = 0; y < height; y++) {
            blank.add(0, runs.width());
        }
        table = blank;
        last = new LabelPlane(runs.width(), height);
        older = new LabelPlane(runs.width(), height);
    }

    /** Moves on to a frame after the first. */
    void begin(int frame) {
        table = runs;
        olderTop = lastTop;
        lastTop = (frame - 1) * height;
        LabelPlane spare = older;
        older = last;
        last = spare;
        last.paint(runs, lastTop);
        if (frame == 1) {
            older.paint(runs, 0);
        }
    }

    /** The table's row for a row of the last frame, or for the nearest. */
    int lastRow(int y) {
        return lastTop + Math.max(0, Math.min(height - 1, y));
    }

    int olderRow(int y) {
        return lastRow(y) - lastTop + olderTop;
    }

    /** Notes the edge of a run of the present frame. */
    void note(int run, long course, int parent) {
        if (run >= courses.length) {
            courses = Arrays.copyOf(courses, 2 * run + 1024);
            children = Arrays.copyOf(children, courses.length);
        }
        courses[run] = course;
        children[run] = ABSENT;
        if (parent != ABSENT && children[parent] == ABSENT) {
            children[parent] = run;
        }
    }

    long course(int run) {
        return courses[run];
    }

    int child(int run) {
        return run == ABSENT ? ABSENT : children[run];
    }

    /**
     * The run of the last frame whose edge is nearest to x in a row, among the six around it that have either label on
     * the same side, or {@link #ABSENT}.
     */
    int counterpart(int x, int y, int left, int right) {
        int row = lastRow(y);
        int under = table.at(x, row);
        int stop = Math.min(under + 3, table.first(row + 1) - 1);
        int best = ABSENT;
        int least = 64;
        for (int run = Math.max(table.first(row), under - 3); run < stop; run++) {
            int unlike = (table.label(run) == left ? 0 : 1) + (table.label(run + 1) == right ? 0 : 1);
            int distance = Math.abs(table.end(run) - x) << unlike;
            if (unlike < 2 && distance + 2 * unlike < least) {
                least = distance + 2 * unlike;
                best = run;
            }
        }
        return best;
    }
}
