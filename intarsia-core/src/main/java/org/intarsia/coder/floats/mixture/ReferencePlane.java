package org.intarsia.coder.floats.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intarsia.coder.floats.alphabet.Domain;
import org.intarsia.coder.floats.alphabet.IndexPlane;

/** A plane that is known already, the frame before or an earlier channel, in the three rows around the current one. */
final class ReferencePlane {
    /** The differences that {@link #differences} gives. */
    static final int TERMS = 6;

    private final IndexPlane plane;
    private final Domain domain;
    private final int rowsBack;
    private final int width;

    /** The rows below, at and above the current one, with a margin of one. */
    private final double[][] rows;

    private int start;

    private ReferencePlane(IndexPlane plane, int rowsBack) {
        this.plane = plane;
        this.rowsBack = rowsBack;
        domain = plane.domain();
        width = plane.width();
        rows = new double[3][width + 2];
    }

    /** The frame before, then the channels before from the nearest on; two at most. */
    static List<ReferencePlane> choose(IndexPlane plane, List<IndexPlane> earlier, int frameHeight) {
        List<ReferencePlane> references = new ArrayList<>();
        if (frameHeight > 0) {
            references.add(new ReferencePlane(plane, frameHeight));
        }
        for (int c = earlier.size() - 1; c >= 0 && references.size() < 2; c--) {
            if (earlier.get(c).varies()) {
                references.add(new ReferencePlane(earlier.get(c), 0));
            }
        }
        return references;
    }

    void beginRow(int y) {
        start = (y - rowsBack) * width;
        if (y == rowsBack) {
            load(0);
            load(0);
        }
        if (y >= rowsBack) {
            load(Math.min(y - rowsBack + 1, plane.height() - 1));
        }
    }

    boolean has(int x) {
        return start >= 0 && !plane.isMarked(start + x);
    }

    double value(int x) {
        return plane.header().alphabet().value(plane.indices()[start + x]);
    }

    /** How the pixel stands out from the plane through its west, north and north-west, and from five neighbours. */
    void differences(int x, double[] terms, int at) {
        if (!has(x)) {
            Arrays.fill(terms, at, at + TERMS, 0);
            return;
        }
        double own = rows[1][x + 1];
        terms[at] = (own - rows[1][x]) - (rows[2][x + 1] - rows[2][x]);
        terms[at + 1] = own - rows[1][x];
        terms[at + 2] = own - rows[2][x + 1];
        terms[at + 3] = own - rows[2][x + 2];
        terms[at + 4] = own - rows[1][x + 2];
        terms[at + 5] = own - rows[0][x + 1];
    }

    /** A marked pixel repeats the one to its left, or at the start of a row the one above. */
    private void load(int y) {
        CoordinateWindow.rotate(rows);
        double[] row = rows[0];
        row[0] = rows[1][1];
        for (int x = 0; x < width; x++) {
            row[x + 1] = plane.isMarked(y * width + x) ? row[x] : domain.at(plane.indices()[y * width + x]);
        }
        row[0] = row[1];
        row[width + 1] = row[width];
    }
}
