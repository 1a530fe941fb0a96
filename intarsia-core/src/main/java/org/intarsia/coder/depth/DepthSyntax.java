package org.intarsia.coder.depth;

import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/** What follows the table of levels in a stream, for writing and reading alike. */
public final class DepthSyntax {
    /** Narrower tiles would be mostly margin. */
    private static final int LEAST_SIDE = 8;

    private DepthSyntax() {}

    public static boolean allows(Layout layout) {
        return layout.channels() == 1 && layout.bits() <= 16 && Math.min(layout.width(), layout.height()) >= LEAST_SIDE;
    }

    /** Codes the mask of holes, which a decoder passes in empty, and then the levels. */
    public static Planes codePixels(
            BitCoder coder,
            Layout layout,
            DepthPriors prior,
            LevelTable table,
            boolean[] holes,
            LevelDecisions answers) {
        if (table.hole() != LevelTable.NO_HOLES) {
            new HoleModel(prior).code(coder, holes, layout.width());
        }
        DepthCanvas canvas = new DepthCanvas(layout.width(), layout.height(), holes);
        if (table.values().length > 1) {
            new LevelModel(coder, answers, canvas, table.values().length, prior).code();
        }
        int[] samples = new int[layout.pixels()];
        for (int y = 0; y < layout.height(); y++) {
            for (int x = 0; x < layout.width(); x++) {
                int level = canvas.levels[canvas.cell(x, y)];
                samples[y * layout.width() + x] = level == DepthCanvas.HOLE ? table.hole() : table.values()[level];
            }
        }
        return new Planes(layout, samples);
    }
}
