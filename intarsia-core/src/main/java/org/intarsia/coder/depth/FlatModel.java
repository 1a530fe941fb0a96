package org.intarsia.coder.depth;

/** Predicts whether a pixel leaves the level of a flat neighbourhood, from how far that level reaches around it. */
final class FlatModel {
    private static final int BLOCK_BITS = 4;

    private final DepthCanvas canvas;
    private final int radius;
    private final FlatPredictor shortCut = new FlatPredictor();

    FlatModel(DepthCanvas canvas, int radius) {
        this.canvas = canvas;
        this.radius = radius;
    }

    int predict(int cell, int x, int y) {
        int level = canvas.levels[cell - 1];
        int above = cell - canvas.stride;
        int across = canvas.runOf(level, cell - 1);
        int down = canvas.columnRunOf(level, above);
        int further = canvas.columnRunOf(level, above + radius + 3);
        int outline = withRun(withRun(0, across), down);
        outline = withRun(outline, canvas.columnRunOf(level, above + radius + 1));
        outline = withRun(outline, canvas.columnRunOf(level, above - radius - 1));
        outline = withRun(outline, canvas.columnRunOf(level, above + 1));
        outline = withRun(outline, Math.min(further, 2));
        int extent = RoughLog.octave(across) << 10 | RoughLog.octave(down) << 5 | RoughLog.octave(further);
        return shortCut.predict(outline, extent, (y >> BLOCK_BITS) << 16 | x >> BLOCK_BITS);
    }

    void learn(int bit) {
        shortCut.learn(bit);
    }

    /** Appends three bits: the run, as far as it is near enough to matter. */
    private int withRun(int context, int run) {
        return context << 3 | Math.min(run, radius + 2);
    }
}
