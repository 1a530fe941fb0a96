package org.intarsia.segment.jseg;

import java.util.Arrays;
import org.intarsia.picture.Interruption;

/**
 * J under a square window around each pixel: the scatter of positions between the colour classes over that within
 * them. It is near 0 where the classes are evenly mixed, and high on a border. Sums slide with the window, so its
 * size does not change the time.
 */
final class JImage {
    private final ColourClasses classes;
    private final int width;
    private final int height;
    private final int reach;

    /** For each column and class, the pixels in the window's rows and the sum of their y. */
    private final int[] columnCounts;

    private final long[] columnYs;
    private final int[] counts;
    private final long[] xs;
    private final long[] ys;

    private JImage(ColourClasses classes, int width, int reach) {
        this.classes = classes;
        this.width = width;
        this.height = classes.map().length / width;
        this.reach = reach;
        this.columnCounts = new int[width * classes.count()];
        this.columnYs = new long[columnCounts.length];
        this.counts = new int[classes.count()];
        this.xs = new long[counts.length];
        this.ys = new long[counts.length];
    }

    /** The window reaches this far to each side, and is clipped to the picture. */
    static float[] of(ColourClasses classes, int width, int reach) {
        return new JImage(classes, width, reach).measure();
    }

    private float[] measure() {
        float[] values = new float[width * height];
        for (int y = -reach; y < height; y++) {
            Interruption.check();
            countRow(y + reach, 1);
            countRow(y - reach - 1, -1);
            Arrays.fill(counts, 0);
            Arrays.fill(xs, 0);
            Arrays.fill(ys, 0);
            for (int x = -reach; y >= 0 && x < width; x++) {
                countColumn(x + reach, 1);
                countColumn(x - reach - 1, -1);
                if (x >= 0) {
                    values[y * width + x] = (float) at(x, y);
                }
            }
        }
        return values;
    }

    private void countRow(int y, int sign) {
        for (int x = 0; y >= 0 && y < height && x < width; x++) {
            int slot = x * counts.length + classes.map()[y * width + x];
            columnCounts[slot] += sign;
            columnYs[slot] += (long) sign * y;
        }
    }

    private void countColumn(int x, int sign) {
        if (x < 0 || x >= width) {
            return;
        }
        for (int c = 0; c < counts.length; c++) {
            int count = sign * columnCounts[x * counts.length + c];
            counts[c] += count;
            xs[c] += (long) count * x;
            ys[c] += sign * columnYs[x * counts.length + c];
        }
    }

    private double at(int x, int y) {
        int left = Math.max(0, x - reach);
        int top = Math.max(0, y - reach);
        double across = Math.min(width - 1, x + reach) - left + 1;
        double down = Math.min(height - 1, y + reach) - top + 1;
        double total = across * down * (across * across + down * down - 2) / 12;
        double between = 0;
        for (int c = 0; c < counts.length; c++) {
            if (counts[c] > 0) {
                double dx = xs[c] - counts[c] * (left + (across - 1) / 2);
                double dy = ys[c] - counts[c] * (top + (down - 1) / 2);
                between += (dx * dx + dy * dy) / counts[c];
            }
        }
        return between / Math.max(1, total - between);
    }
}
