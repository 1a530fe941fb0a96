package org.intarsia.transform;

import java.util.Arrays;

/** Separable orthonormal transforms of row-major blocks with sides of 4 to 64. Only {@link Wave#COSINE} goes past 32. */
public final class BlockTransform {
    private final FastCosine cosine = new FastCosine();

    /** Transforms a block; only the first {@code columns} columns of the spectrum are completed. */
    public void forward(Wave across, Wave down, int width, int height, int columns, float[] block, float[] spectrum) {
        for (int row = 0; row < width * height; row += width) {
            forward(across, width, block, spectrum, row, 1);
        }
        for (int x = 0; x < columns; x++) {
            forward(down, height, spectrum, spectrum, x, width);
        }
    }

    /** Inverts in place a spectrum that is zero outside its first {@code columns} columns. */
    public void inverse(Wave across, Wave down, int width, int height, int columns, float[] block) {
        for (int x = 0; x < columns; x++) {
            inverse(down, height, block, x, width);
        }
        boolean flatRows = columns == 1 && across == Wave.COSINE;
        float flat = (float) Math.sqrt(1.0 / width);
        for (int row = 0; row < width * height; row += width) {
            if (flatRows) {
                Arrays.fill(block, row, row + width, block[row] * flat);
            } else {
                inverse(across, width, block, row, 1);
            }
        }
    }

    private void forward(Wave wave, int n, float[] in, float[] out, int at, int step) {
        if (wave == Wave.COSINE) {
            cosine.forward(n, in, at, step, out, at, step);
        } else if (wave == Wave.RISING) {
            cosine.typeFour(n, in, at + (n - 1) * step, -step, out, at, step);
        } else if (wave == Wave.FALLING) {
            cosine.typeFour(n, in, at, step, out, at, step);
        } else {
            for (int i = 0; i < n; i++) {
                out[at + i * step] = in[at + i * step];
            }
        }
    }

    private void inverse(Wave wave, int n, float[] block, int at, int step) {
        if (wave == Wave.COSINE) {
            cosine.inverse(n, block, at, step, block, at, step);
        } else if (wave == Wave.RISING) {
            cosine.typeFour(n, block, at, step, block, at + (n - 1) * step, -step);
        } else if (wave == Wave.FALLING) {
            cosine.typeFour(n, block, at, step, block, at, step);
        }
    }
}
