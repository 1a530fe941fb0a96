package org.intarsia.coder.rbf;

import java.util.Arrays;
import org.intarsia.picture.Interruption;

/**
 * Half of one level of the hierarchy. Of the pixels whose coordinates are multiples of the step, the diagonal pass adds
 * those where both are odd multiples, and the straight pass then those where one is. Both see a checkerboard: the
 * diagonal pass sees it turned by 45 degrees.
 */
public final class Pass {
    /** Stands for no no-data value. */
    public static final int NONE = -1;

    private final int width;
    private final int height;
    private final int step;
    private final boolean diagonal;
    private final int[] weights;
    private final int[] xs;
    private final int[] ys;

    /** What the last prediction saw among the four nearest pixels: the range of their values, and how many are holes. */
    int spread;

    int holes;

    public Pass(int width, int height, int step, boolean diagonal, Stencil stencil) {
        this.width = width;
        this.height = height;
        this.step = step;
        this.diagonal = diagonal;
        weights = stencil.weights;
        xs = new int[weights.length];
        ys = new int[weights.length];
        Arrays.setAll(xs, k -> diagonal ? stencil.xs[k] - stencil.ys[k] : stencil.xs[k]);
        Arrays.setAll(ys, k -> diagonal ? stencil.xs[k] + stencil.ys[k] : stencil.ys[k]);
    }

    /** Receives the pixels of a pass. */
    public interface Visitor {
        void visit(int x, int y);
    }

    public void forEach(Visitor visitor) {
        for (long y = diagonal ? step : 0; y < height; y += diagonal ? 2L * step : step) {
            Interruption.check();
            for (long x = diagonal || (y & step) == 0 ? step : 0; x < width; x += 2L * step) {
                visitor.visit((int) x, (int) y);
            }
        }
    }

    /**
     * Interpolates a pixel. Holes, and pixels outside the picture, count as the mean of the rest of the nearest four; if
     * none of those is left, the result is the fallback.
     */
    public double predict(int[] plane, int x, int y, int noData, int fallback) {
        int known = 0;
        int sum = 0;
        int least = Integer.MAX_VALUE;
        int most = 0;
        holes = 0;
        for (int k = 0; k < Stencil.INNER; k++) {
            int pixel = pixelAt(x, y, xs[k], ys[k]);
            if (pixel >= 0 && plane[pixel] == noData) {
                holes++;
            } else if (pixel >= 0) {
                known++;
                sum += plane[pixel];
                least = Math.min(least, plane[pixel]);
                most = Math.max(most, plane[pixel]);
            }
        }
        if (known == 0) {
            spread = fallback;
            return fallback;
        }
        spread = most - least;
        long weighted = 0;
        long missing = 0;
        for (int k = 0; k < weights.length; k++) {
            int pixel = pixelAt(x, y, xs[k], ys[k]);
            if (pixel >= 0 && plane[pixel] != noData) {
                weighted += (long) weights[k] * plane[pixel];
            } else {
                missing += weights[k];
            }
        }
        return (weighted + (double) (missing * sum) / known) / (1 << Stencil.WEIGHT_BITS);
    }

    /** The last pixel of this pass in the same row, or -1. */
    int left(int x, int y) {
        return pixelAt(x, y, -2, 0);
    }

    /** The nearest pixels of this pass in the rows above, or -1: {@code side} is -1 or 1. */
    int above(int x, int y, int side) {
        return diagonal ? pixelAt(x, y, side + 1, -2) : pixelAt(x, y, side, -1);
    }

    private int pixelAt(int x, int y, int stepsX, int stepsY) {
        long column = x + (long) stepsX * step;
        long row = y + (long) stepsY * step;
        return column < 0 || column >= width || row < 0 || row >= height ? -1 : (int) (row * width + column);
    }
}
