package org.intarsia.coder.edges;

import org.intarsia.region.RunTable;

/** What the models share as the rows are coded: the row above, the row so far, and what came before them. */
final class Sweep {
    final int width;
    final int frameHeight;
    final boolean stack;
    final Columns columns;

    /** Every finished row of every frame. */
    final RunTable runs;

    /** Stands for the frame's sides, and for an edge that has no past. It never advances. */
    final Edge frameEdge = new Edge(0);

    final EarlierFrames earlier;

    EdgeRow above = new EdgeRow(frameEdge);
    EdgeRow row = new EdgeRow(frameEdge);
    int frame;

    /** The row within its frame. */
    int y;

    /** The row within the tile. */
    int tileRow;

    Sweep(int width, int frameHeight, int frames) {
        this.width = width;
        this.frameHeight = frameHeight;
        this.stack = frames > 1;
        this.columns = new Columns(width);
        this.runs = new RunTable(width, frames * frameHeight);
        this.earlier = new EarlierFrames(runs, stack ? frameHeight : 0);
    }

    int depth(int x) {
        return columns.depth(x, y);
    }
}
