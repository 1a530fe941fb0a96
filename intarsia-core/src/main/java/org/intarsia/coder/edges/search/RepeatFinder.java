package org.intarsia.coder.edges.search;

import org.intarsia.coder.edges.EdgeHeader;
import org.intarsia.contour.crack.GridLines;
import org.intarsia.region.RunTable;

/** Finds the frames that repeat the one before, and the columns and rows that do so because the map was scaled up. */
final class RepeatFinder {
    private final RunTable runs;
    private final int frames;
    private final int height;

    RepeatFinder(RunTable runs, int frames) {
        this.runs = runs;
        this.frames = frames;
        this.height = runs.height() / frames;
    }

    EdgeHeader header(int doubt) {
        boolean[] columns = ends(runs.width());
        boolean[] rows = ends(height);
        boolean[] changes = ends(frames);
        for (int run = 0; run < runs.count(); run++) {
            columns[runs.end(run)] = true;
        }
        for (int y = 1; y < runs.height(); y++) {
            rows[y % height] = rows[y % height] || differ(y, y - 1);
            changes[y / height] = changes[y / height] || differ(y, y - height);
        }
        GridLines across = GridLines.of(columns);
        GridLines down = GridLines.of(rows);
        boolean scaled = across.looksScaled() && down.looksScaled();
        return new EdgeHeader(
                doubt,
                scaled ? across : GridLines.all(runs.width()),
                scaled ? down : GridLines.all(height),
                GridLines.of(changes));
    }

    /** The runs of what the header does not leave out. */
    RunTable shrink(EdgeHeader header) {
        RunTable small = header.emptyTable();
        int[] cells = EdgeHeader.cellOfEach(header.columns());
        for (int frame = 0; frame < header.frames().cells(); frame++) {
            for (int row = 0; row < header.rows().cells(); row++) {
                int y = header.frames().places()[frame] * height + header.rows().places()[row];
                for (int run = runs.first(y); run < runs.first(y + 1); run++) {
                    small.add(runs.label(run), cells[runs.end(run) - 1] + 1);
                }
            }
        }
        return small;
    }

    private static boolean[] ends(int size) {
        boolean[] used = new boolean[size + 1];
        used[0] = true;
        used[size] = true;
        return used;
    }

    private boolean differ(int y, int other) {
        int twin = runs.first(other);
        for (int run = runs.first(y); run < runs.first(y + 1); run++, twin++) {
            if (runs.end(run) != runs.end(twin) || runs.label(run) != runs.label(twin)) {
                return true;
            }
        }
        return false;
    }
}
