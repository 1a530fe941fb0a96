package org.intarsia.coder.edges;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.coder.edges.decision.FittedModel;
import org.intarsia.coder.edges.decision.GatedDecider;
import org.intarsia.contour.crack.GridLines;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.region.RunTable;

/**
 * What a payload says before its rows. Columns, rows and frames that repeat the one before may be left out, so a map
 * that was scaled up is coded at its former size.
 *
 * @param doubt the networks are asked where the summed log odds are smaller than this
 * @param rows those of one frame
 */
public record EdgeHeader(int doubt, GridLines columns, GridLines rows, GridLines frames) {
    /** The networks were fitted on the decisions that this leaves in doubt. */
    public static final int MOST_DOUBT = 9;

    private static final int RARELY = BitCoder.ONE / 32;

    static EdgeHeader read(BitCoder decoder, Layout layout) {
        GridLines unknown = GridLines.all(1);
        return new EdgeHeader(0, unknown, unknown, unknown).code(decoder, layout);
    }

    public EdgeHeader code(BitCoder coder, Layout layout) {
        int codedDoubt = coder.codeUniform(doubt, MOST_DOUBT + 1);
        boolean stack = coder.code(size(frames) > 1 ? 1 : 0, RARELY) == 1;
        int frameCount = stack ? 1 + coder.codeUniform(size(frames) - 1, layout.height()) : 1;
        require(layout.height() % frameCount == 0, "its frames do not divide its height");
        return new EdgeHeader(
                codedDoubt,
                code(coder, columns, layout.width()),
                code(coder, rows, layout.height() / frameCount),
                stack ? code(coder, frames, frameCount) : GridLines.all(1));
    }

    /** Whether nothing is left out. */
    public boolean isWhole() {
        return isWhole(columns) && isWhole(rows) && isWhole(frames);
    }

    /** Codes the rows that are not left out, under the fitted models. A decoder passes {@link #emptyTable}. */
    public RunTable codeRows(BitCoder coder, RunTable wanted) {
        boolean stack = frames.cells() > 1;
        return new RowSyntax(
                        coder,
                        question -> new GatedDecider(coder, FittedModel.of(question, stack), question, stack, doubt),
                        wanted,
                        rows.cells())
                .code();
    }

    /** A table for what is not left out. */
    public RunTable emptyTable() {
        return new RunTable(columns.cells(), rows.cells() * frames.cells());
    }

    /** Puts back what was left out. */
    RunTable enlarge(RunTable small) {
        if (isWhole()) {
            return small;
        }
        RunTable full = new RunTable(size(columns), size(rows) * size(frames));
        int[] rowCells = cellOfEach(rows);
        for (int frame : cellOfEach(frames)) {
            for (int rowCell : rowCells) {
                Interruption.check();
                int y = frame * rows.cells() + rowCell;
                for (int run = small.first(y); run < small.first(y + 1); run++) {
                    full.add(small.label(run), columns.places()[small.end(run)]);
                }
            }
        }
        return full;
    }

    /** For each place along an axis, the cell that holds it. */
    public static int[] cellOfEach(GridLines lines) {
        int[] cells = new int[size(lines)];
        for (int place = 1; place < cells.length; place++) {
            cells[place] = cells[place - 1] + (lines.places()[cells[place - 1] + 1] == place ? 1 : 0);
        }
        return cells;
    }

    private static GridLines code(BitCoder coder, GridLines lines, int size) {
        if (coder.code(isWhole(lines) ? 0 : 1, RARELY) == 0) {
            return GridLines.all(size);
        }
        return (coder.isDecoding() ? new GridLines(new int[] {0, size}) : lines).code(coder, size);
    }

    private static boolean isWhole(GridLines lines) {
        return lines.cells() == size(lines);
    }

    private static int size(GridLines lines) {
        return lines.places()[lines.cells()];
    }
}
