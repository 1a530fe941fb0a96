package org.intarsia.fill;

/** The unnormalised discrete Fourier transform of a square whose side is a power of two, held as rows. */
final class Fourier {
    private final int side;
    private final float[] cosines;
    private final float[] sines;

    Fourier(int side) {
        this.side = side;
        cosines = new float[side];
        sines = new float[side];
        for (int i = 0; i < side; i++) {
            cosines[i] = (float) StrictMath.cos(2 * Math.PI * i / side);
            sines[i] = (float) StrictMath.sin(2 * Math.PI * i / side);
        }
    }

    /** Transforms in place, except that the rows change places. */
    void transform(float[][] real, float[][] imaginary) {
        for (int pass = 0; pass < 2; pass++) {
            transformColumns(real, imaginary);
            transpose(real);
            transpose(imaginary);
        }
    }

    /** Exchanging the two parts turns the transform into its inverse. */
    void inverse(float[][] real, float[][] imaginary) {
        transform(/* real= */ imaginary, /* imaginary= */ real);
    }

    private void transformColumns(float[][] real, float[][] imaginary) {
        for (int row = 0; row < side; row++) {
            int mirrored = Integer.reverse(row) >>> (Integer.numberOfLeadingZeros(side) + 1);
            if (row < mirrored) {
                swap(real, row, mirrored);
                swap(imaginary, row, mirrored);
            }
        }
        for (int span = 1; span < side; span *= 2) {
            for (int start = 0; start < side; start += 2 * span) {
                for (int i = 0; i < span; i++) {
                    int turn = i * side / (2 * span);
                    int low = start + i;
                    butterfly(real[low], imaginary[low], real[low + span], imaginary[low + span], turn);
                }
            }
        }
    }

    private void butterfly(float[] lowReal, float[] lowImaginary, float[] highReal, float[] highImaginary, int turn) {
        float cosine = cosines[turn];
        float sine = sines[turn];
        for (int x = 0; x < lowReal.length; x++) {
            float turnedReal = highReal[x] * cosine + highImaginary[x] * sine;
            float turnedImaginary = highImaginary[x] * cosine - highReal[x] * sine;
            float keptReal = lowReal[x];
            float keptImaginary = lowImaginary[x];
            lowReal[x] = keptReal + turnedReal;
            lowImaginary[x] = keptImaginary + turnedImaginary;
            highReal[x] = keptReal - turnedReal;
            highImaginary[x] = keptImaginary - turnedImaginary;
        }
    }

    private static void swap(float[][] rows, int a, int b) {
        float[] kept = rows[a];
        rows[a] = rows[b];
        rows[b] = kept;
    }

    private static void transpose(float[][] rows) {
        for (int y = 1; y < rows.length; y++) {
            float[] row = rows[y];
            for (int x = 0; x < y; x++) {
                float kept = row[x];
                row[x] = rows[x][y];
                rows[x][y] = kept;
            }
        }
    }
}
