package org.intarsia.bench.fit.masks;

import java.util.Arrays;
import java.util.List;

/** A row-major map of small label numbers to draw on. */
record Mask(int width, int height, int[] labels) {
    Mask(int width, int height) {
        this(width, height, new int[width * height]);
    }

    /** The nearest pixel's label, for a place that may lie outside. */
    int at(int x, int y) {
        return labels[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
    }

    void set(int x, int y, int label) {
        if (x >= 0 && x < width && y >= 0 && y < height) {
            labels[y * width + x] = label;
        }
    }

    Mask copy() {
        return new Mask(width, height, labels.clone());
    }

    /** Whether the pixel differs from the one to its left or the one above. */
    boolean isEdge(int x, int y) {
        int label = labels[y * width + x];
        return label != at(x - 1, y) || label != at(x, y - 1);
    }

    /** Fills the pixels whose centres a polygon holds, by the even-odd rule. */
    void fill(List<Point> polygon, int label) {
        double top = polygon.stream().mapToDouble(Point::y).min().orElse(0);
        double bottom = polygon.stream().mapToDouble(Point::y).max().orElse(0);
        double[] crossings = new double[polygon.size()];
        for (int y = (int) Math.max(0, top); y < Math.min(height, bottom); y++) {
            int count = 0;
            Point from = polygon.get(polygon.size() - 1);
            for (Point to : polygon) {
                if ((from.y() <= y) != (to.y() <= y)) {
                    crossings[count++] = from.x() + (y - from.y()) / (to.y() - from.y()) * (to.x() - from.x());
                }
                from = to;
            }
            Arrays.sort(crossings, 0, count);
            for (int i = 0; i < count; i += 2) {
                Arrays.fill(labels, y * width + column(crossings[i]), y * width + column(crossings[i + 1]), label);
            }
        }
    }

    void line(Point from, Point to, int label) {
        int steps = (int) Math.max(1, Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())));
        for (int step = 0; step <= steps; step++) {
            Point at = from.blend(to, (double) step / steps);
            set((int) Math.round(at.x()), (int) Math.round(at.y()), label);
        }
    }

    private int column(double x) {
        return (int) Math.max(0, Math.min(width, Math.ceil(x)));
    }
}
