package org.intarsia.coder.relief.search;

import org.intarsia.coder.relief.BumpShape;
import org.intarsia.coder.relief.BumpSpline;

/**
 * A window of values on a lattice that is zero elsewhere. Blurring and halving it, again and again, gives its products
 * with the bumps of every shape and place, since a B-spline is a sum of four that are half as wide.
 */
public record PyramidLevel(int left, int top, int width, int height, float[] values) {
    private static final int SPREAD = 3;

    PyramidLevel(int left, int top, int width, int height) {
        this(left, top, width, height, new float[width * height]);
    }

    /** Each value becomes the weighted sum of itself and the three to its right. */
    PyramidLevel blurAcross() {
        PyramidLevel blurred = new PyramidLevel(left - SPREAD, top, width + SPREAD, height);
        float[] sums = blurred.values;
        for (int y = 0; y < height; y++) {
            float first = 0;
            float second = 0;
            float third = 0;
            for (int x = 0; x < blurred.width; x++) {
                float fourth = x < width ? values[y * width + x] : 0;
                sums[y * blurred.width + x] = 0.25f * (first + fourth) + 0.75f * (second + third);
                first = second;
                second = third;
                third = fourth;
            }
        }
        return blurred;
    }

    PyramidLevel blurDown() {
        return blurDown(1);
    }

    /** Blurs down the columns. A stride of 2 also keeps only the even rows, and spares the work on the others. */
    private PyramidLevel blurDown(int stride) {
        int skipped = (top - SPREAD) & (stride - 1);
        PyramidLevel blurred = new PyramidLevel(
                left, (top - SPREAD + skipped) / stride, width, (height + SPREAD - skipped + stride - 1) / stride);
        float[] sums = blurred.values;
        for (int y = 0; y < blurred.height; y++) {
            int row = stride * y + skipped;
            int from = row * width;
            int to = y * width;
            if (row >= SPREAD && row < height) {
                blurRow(values, from, width, sums, to);
                continue;
            }
            for (int x = 0, i = from; x < width; x++, i++) {
                sums[to + x] = 0.25f * (at(i - SPREAD * width) + at(i)) + 0.75f * (at(i - 2 * width) + at(i - width));
            }
        }
        return blurred;
    }

    private static void blurRow(float[] values, int from, int width, float[] sums, int to) {
        int first = from - SPREAD * width;
        int second = first + width;
        int third = second + width;
        for (int x = 0; x < width; x++) {
            sums[to + x] =
                    0.25f * (values[first + x] + values[from + x]) + 0.75f * (values[second + x] + values[third + x]);
        }
    }

    /** Keeps the even columns. */
    PyramidLevel halveAcross() {
        int skipped = left & 1;
        PyramidLevel halved = new PyramidLevel((left + skipped) / 2, top, (width - skipped + 1) / 2, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < halved.width; x++) {
                halved.values[y * halved.width + x] = values[y * width + 2 * x + skipped];
            }
        }
        return halved;
    }

    PyramidLevel halveDown() {
        int skipped = top & 1;
        PyramidLevel halved = new PyramidLevel(left, (top + skipped) / 2, width, (height - skipped + 1) / 2);
        for (int y = 0; y < halved.height; y++) {
            System.arraycopy(values, (2 * y + skipped) * width, halved.values, y * width, width);
        }
        return halved;
    }

    /** The products with the bumps of each shape, by the shape's index. */
    public PyramidLevel[] products() {
        PyramidLevel[] products = new PyramidLevel[BumpShape.ALL.size()];
        PyramidLevel coarse = this;
        for (int level = 1; level < BumpSpline.FINEST; level++) {
            coarse = coarse.blurDown(2).blurAcross().halveAcross();
        }
        for (int across = BumpSpline.FINEST; across <= BumpSpline.COARSEST; across++) {
            PyramidLevel blurred = coarse.blurAcross();
            PyramidLevel column = blurred;
            for (int down = BumpSpline.FINEST;
                    down <= Math.min(BumpSpline.COARSEST, across + BumpShape.MOST_STRETCH);
                    down++) {
                if (down < across - BumpShape.MOST_STRETCH) {
                    column = column.blurDown(2);
                    continue;
                }
                column = column.blurDown();
                for (BumpShape shape : BumpShape.ALL) {
                    if (shape.across().level() == across && shape.down().level() == down) {
                        products[shape.index()] = column;
                    }
                }
                column = column.halveDown();
            }
            coarse = blurred.halveAcross();
        }
        return products;
    }

    private float at(int index) {
        return index >= 0 && index < values.length ? values[index] : 0;
    }
}
