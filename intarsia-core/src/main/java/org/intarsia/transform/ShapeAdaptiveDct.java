package org.intarsia.transform;

import java.util.Arrays;

/**
 * Sikora and Makai's shape-adaptive DCT: each column of the shape is pushed to the top and transformed at its own
 * length, then each row is pushed to the left and transformed likewise. This is the orthonormal form, with Kauff and
 * Schüür's correction: the mean is taken out first and travels as the first coefficient.
 */
public final class ShapeAdaptiveDct {
    private static final int MAX_SIDE = 64;

    private final float[][] bases = new float[MAX_SIDE + 1][0];
    private final int[] columnLengths = new int[MAX_SIDE];
    private final float[] line = new float[MAX_SIDE];
    private final float[] transformed = new float[MAX_SIDE];

    /** Fills the spectrum, which has as many coefficients as the shape has pixels and is zero elsewhere. */
    public void forward(int width, int height, boolean[] shape, float[] block, float[] spectrum) {
        int area = measure(width, height, shape);
        float mean = sum(width * height, shape, block) / area;
        Arrays.fill(spectrum, 0, width * height, 0);
        for (int x = 0; x < width; x++) {
            int length = 0;
            for (int i = x; i < width * height; i += width) {
                if (shape[i]) {
                    line[length++] = block[i] - mean;
                }
            }
            analyse(length);
            for (int k = 0; k < length; k++) {
                spectrum[k * width + x] = transformed[k];
            }
        }
        for (int y = 0; y < height; y++) {
            int length = 0;
            for (int x = 0; x < width; x++) {
                if (columnLengths[x] > y) {
                    line[length++] = spectrum[y * width + x];
                    spectrum[y * width + x] = 0;
                }
            }
            analyse(length);
            System.arraycopy(transformed, 0, spectrum, y * width, length);
        }
        spectrum[0] = mean * (float) Math.sqrt(area);
    }

    /** Inverts in place. Only the pixels of the shape are meaningful afterwards. */
    public void inverse(int width, int height, boolean[] shape, float[] block) {
        int area = measure(width, height, shape);
        float mean = block[0] / (float) Math.sqrt(area);
        block[0] = 0;
        for (int y = 0; y < height; y++) {
            int length = 0;
            for (int x = 0; x < width; x++) {
                length += columnLengths[x] > y ? 1 : 0;
            }
            System.arraycopy(block, y * width, transformed, 0, length);
            synthesise(length);
            for (int x = 0, next = 0; x < width; x++) {
                block[y * width + x] = columnLengths[x] > y ? line[next++] : 0;
            }
        }
        // The coefficient that the mean displaced is whatever makes the rest sum to zero.
        float excess = 0;
        float roots = 0;
        for (int x = 0; x < width; x++) {
            float root = (float) Math.sqrt(columnLengths[x]);
            excess += root * block[x];
            roots += root;
        }
        for (int x = 0; x < width; x++) {
            block[x] -= excess / roots;
            for (int k = 0; k < columnLengths[x]; k++) {
                transformed[k] = block[k * width + x];
            }
            synthesise(columnLengths[x]);
            for (int i = x, next = 0; i < width * height; i += width) {
                block[i] = shape[i] ? line[next++] + mean : 0;
            }
        }
    }

    public static float sum(int count, boolean[] shape, float[] block) {
        float sum = 0;
        for (int i = 0; i < count; i++) {
            sum += shape[i] ? block[i] : 0;
        }
        return sum;
    }

    private int measure(int width, int height, boolean[] shape) {
        int area = 0;
        for (int x = 0; x < width; x++) {
            int length = 0;
            for (int i = x; i < width * height; i += width) {
                length += shape[i] ? 1 : 0;
            }
            columnLengths[x] = length;
            area += length;
        }
        return area;
    }

    private void analyse(int n) {
        float[] basis = basis(n);
        for (int k = 0; k < n; k++) {
            float sum = 0;
            for (int i = 0; i < n; i++) {
                sum += basis[k * n + i] * line[i];
            }
            transformed[k] = sum;
        }
    }

    private void synthesise(int n) {
        float[] basis = basis(n);
        Arrays.fill(line, 0, n, 0);
        for (int k = 0; k < n; k++) {
            float weight = transformed[k];
            for (int i = 0; weight != 0 && i < n; i++) {
                line[i] += basis[k * n + i] * weight;
            }
        }
    }

    private float[] basis(int n) {
        if (bases[n].length < n) {
            double[] cosines = new double[4 * n];
            Arrays.setAll(cosines, i -> StrictMath.cos(Math.PI * i / (2 * n)));
            bases[n] = new float[n * n];
            for (int k = 0; k < n; k++) {
                for (int i = 0; i < n; i++) {
                    bases[n][k * n + i] =
                            (float) (Math.sqrt((k == 0 ? 1.0 : 2.0) / n) * cosines[(2 * i + 1) * k % (4 * n)]);
                }
            }
        }
        return bases[n];
    }
}
