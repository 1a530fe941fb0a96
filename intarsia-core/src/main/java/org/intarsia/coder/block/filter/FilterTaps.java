package org.intarsia.coder.block.filter;

import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.linalg.Rows;

/**
 * The inputs of the restoration filter, a row at a time. Most are the sum of two opposite neighbours' differences from
 * the pixel, each clipped, so that the filter smooths ripples and leaves edges.
 */
public final class FilterTaps {
    /** The clips, in steps. */
    private static final float NARROW = 1;

    private static final float WIDE = 6;

    /** Offsets of the pairs, nearest first. */
    private static final int[] DX = {1, 0, 1, -1, 2, 0, 2, -2, 1, -1, 3, 0};

    private static final int[] DY = {0, 1, 1, 1, 0, 2, 1, 1, 2, 2, 0, 3};

    /** The nearest pairs are taken a second time, with the wide clip. */
    private static final int WIDE_PAIRS = 4;

    private static final int LATER_PAIRS = 6;
    private static final int CROSS_PAIRS = 2;

    public static final int MAX = DX.length + WIDE_PAIRS + 1;

    /** The taps of the current row. */
    public final float[][] rows;

    /** The class of each square in the current row. */
    public final int[] classes;

    private final BlockCanvas canvas;
    private final float[] deblocked;
    private final PixelClasses classifier;
    private final float[] centre;
    private final float[] ahead;
    private final float[] behind;
    private final float[] narrow;
    private final float[] wide;
    private int classified;

    public FilterTaps(BlockCanvas canvas, float[] deblocked) {
        this.canvas = canvas;
        this.deblocked = deblocked;
        this.classifier = new PixelClasses(canvas, deblocked);
        this.rows = new float[count(canvas)][canvas.width];
        this.classes = new int[PixelClasses.squares(canvas.width)];
        this.centre = new float[canvas.width];
        this.ahead = new float[canvas.width];
        this.behind = new float[canvas.width];
        this.narrow = new float[canvas.width];
        this.wide = new float[canvas.width];
    }

    public static int count(BlockCanvas canvas) {
        return canvas.earlier.isEmpty() ? MAX : LATER_PAIRS + WIDE_PAIRS + 1 + CROSS_PAIRS;
    }

    /** Where the fixed filter of a class starts in the priors. */
    public static int fixedFilter(BlockCanvas canvas, int pixelClass) {
        return ((canvas.earlier.isEmpty() ? 0 : PixelClasses.COUNT) + pixelClass) * MAX;
    }

    /** Moves down to a row. */
    public void moveTo(int y) {
        while (classified <= y / PixelClasses.SIDE) {
            setClips(classified * PixelClasses.SIDE);
            classifier.classify(classified++, classes);
        }
        int tap = 0;
        NeighbourRows.read(canvas, deblocked, y, 0, 0, centre);
        for (int pair = 0; pair < (canvas.earlier.isEmpty() ? DX.length : LATER_PAIRS); pair++) {
            readPair(deblocked, y, pair);
            clipPair(narrow, rows[tap++]);
            if (pair < WIDE_PAIRS) {
                clipPair(wide, rows[tap++]);
            }
        }
        float[] undone = rows[tap++];
        NeighbourRows.read(canvas, canvas.samples, y, 0, 0, undone);
        Rows.clippedDifference(undone, centre, wide, undone);
        if (!canvas.earlier.isEmpty()) {
            float[] first = canvas.earlier.get(0).samples;
            NeighbourRows.read(canvas, first, y, 0, 0, centre);
            for (int pair = 0; pair < CROSS_PAIRS; pair++) {
                readPair(first, y, pair);
                clipPair(wide, rows[tap++]);
            }
        }
    }

    private void setClips(int y) {
        for (int x = 0; x < narrow.length && (y == 0 || canvas.steps != null); x++) {
            float scale = canvas.filterScale(x, y);
            narrow[x] = NARROW * scale;
            wide[x] = WIDE * scale;
        }
    }

    private void readPair(float[] samples, int y, int pair) {
        NeighbourRows.read(canvas, samples, y, DX[pair], DY[pair], ahead);
        NeighbourRows.read(canvas, samples, y, -DX[pair], -DY[pair], behind);
    }

    private void clipPair(float[] limits, float[] out) {
        Rows.clippedDifference(ahead, centre, limits, out);
        Rows.addClippedDifference(behind, centre, limits, out);
    }
}
