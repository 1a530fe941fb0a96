package org.intarsia.transform.dictionary;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A separable orthonormal transform of a row-major block whose sides are powers of two. It works in place; the
 * coefficient of function u across and v down stands at {@code v * width + u}. It serves one thread.
 */
public final class DictionaryTransform {
    private final int width;
    private final int height;
    private final LineTransform across;
    private final LineTransform down;
    private final double[] row;
    private final double[] column;

    public DictionaryTransform(Family family, int width, int height) {
        this.width = width;
        this.height = height;
        across = family.ofLength(width);
        down = family.ofLength(height);
        row = new double[width];
        column = new double[height];
    }

    public void forward(double[] block) {
        apply(block, across::forward, down::forward);
    }

    public void inverse(double[] block) {
        apply(block, across::inverse, down::inverse);
    }

    /**
     * Replaces a weight for each pixel by each function's weighted sum of squares. With weights of 0 and 1 that is its
     * squared norm on a region, which round-off may leave a little either side of zero where it should vanish.
     */
    public void energies(double[] weights) {
        apply(weights, across::energies, down::energies);
    }

    /** Adds a multiple of one function to a block. */
    public void addFunction(int index, double amount, double[] block) {
        unit(across, row, index % width);
        unit(down, column, index / width);
        for (int y = 0; y < height; y++) {
            double factor = amount * column[y];
            for (int x = 0; x < width; x++) {
                block[y * width + x] += factor * row[x];
            }
        }
    }

    private static void unit(LineTransform transform, double[] line, int index) {
        Arrays.fill(line, 0);
        line[index] = 1;
        transform.inverse(line);
    }

    private void apply(double[] block, Consumer<double[]> onRow, Consumer<double[]> onColumn) {
        for (int y = 0; y < height; y++) {
            System.arraycopy(block, y * width, row, 0, width);
            onRow.accept(row);
            System.arraycopy(row, 0, block, y * width, width);
        }
        for (int x = 0; x < width; x++) {
            for (int y = 0; y < height; y++) {
                column[y] = block[y * width + x];
            }
            onColumn.accept(column);
            for (int y = 0; y < height; y++) {
                block[y * width + x] = column[y];
            }
        }
    }
}
