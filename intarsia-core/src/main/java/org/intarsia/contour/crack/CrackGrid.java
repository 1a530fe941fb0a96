package org.intarsia.contour.crack;

import static org.intarsia.contour.crack.Heading.EAST;
import static org.intarsia.contour.crack.Heading.SOUTH;

import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;

/** The lines on which cracks lie. A mask that was scaled up uses few, and is coded at the size that it had before. */
public record CrackGrid(GridLines columns, GridLines rows) {
    public static CrackGrid of(Cracks cracks) {
        boolean[] columns = new boolean[cracks.width() + 1];
        boolean[] rows = new boolean[cracks.height() + 1];
        rows[cracks.height()] = true;
        columns[0] = true;
        for (int y = 0; y < cracks.height(); y++) {
            findInRow(cracks, y, columns, rows);
        }
        return new CrackGrid(GridLines.of(columns), GridLines.of(rows));
    }

    /** Every stretch of horizontal cracks begins at the frame or at the top or the foot of a vertical one. */
    private static void findInRow(Cracks cracks, int y, boolean[] columns, boolean[] rows) {
        int first = cracks.corner(0, y);
        for (int corner = first; corner < first + cracks.width(); ) {
            rows[y] |= cracks.has(corner, EAST);
            rows[y + 1] |= cracks.has(cracks.next(corner, SOUTH), EAST);
            corner = cracks.endOfRun(corner);
            columns[corner - first] = true;
        }
    }

    public static CrackGrid read(BitCoder decoder, int width, int height) {
        return new CrackGrid(new GridLines(new int[] {0, width}), new GridLines(new int[] {0, height}))
                .code(decoder, width, height);
    }

    public CrackGrid code(BitCoder coder, int width, int height) {
        return new CrackGrid(columns.code(coder, width), rows.code(coder, height));
    }

    public boolean looksScaled() {
        return columns.looksScaled() && rows.looksScaled();
    }

    public Cracks shrink(Cracks full) {
        Cracks small = new Cracks(columns.cells(), rows.cells());
        for (int y = 0; y < small.height(); y++) {
            Interruption.check();
            for (int x = 0; x < small.width(); x++) {
                int corner = full.corner(columns.places()[x], rows.places()[y]);
                for (int heading = EAST; heading <= SOUTH; heading++) {
                    if (full.has(corner, heading)) {
                        small.add(small.corner(x, y), heading);
                    }
                }
            }
        }
        return small;
    }

    public Cracks enlarge(Cracks small) {
        int[] xs = columns.places();
        int[] ys = rows.places();
        Cracks full = new Cracks(xs[small.width()], ys[small.height()]);
        for (int y = 0; y < small.height(); y++) {
            Interruption.check();
            for (int x = 0; x < small.width(); x++) {
                int corner = small.corner(x, y);
                for (int along = xs[x]; along < xs[x + 1] && small.has(corner, EAST); along++) {
                    full.add(full.corner(along, ys[y]), EAST);
                }
                for (int along = ys[y]; along < ys[y + 1] && small.has(corner, SOUTH); along++) {
                    full.add(full.corner(xs[x], along), SOUTH);
                }
            }
        }
        return full;
    }
}
