package org.intarsia.transform.dictionary;

/** The Haar transform. */
final class HaarLine implements LineTransform {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    private final int length;
    private final double[] scratch;

    HaarLine(int length) {
        this.length = length;
        scratch = new double[length];
    }

    @Override
    public void forward(double[] line) {
        for (int half = length / 2; half >= 1; half /= 2) {
            System.arraycopy(line, 0, scratch, 0, 2 * half);
            for (int i = 0; i < half; i++) {
                line[i] = (scratch[2 * i] + scratch[2 * i + 1]) * ROOT_HALF;
                line[half + i] = (scratch[2 * i] - scratch[2 * i + 1]) * ROOT_HALF;
            }
        }
    }

    @Override
    public void inverse(double[] line) {
        for (int half = 1; half < length; half *= 2) {
            System.arraycopy(line, 0, scratch, 0, 2 * half);
            for (int i = 0; i < half; i++) {
                line[2 * i] = (scratch[i] + scratch[half + i]) * ROOT_HALF;
                line[2 * i + 1] = (scratch[i] - scratch[half + i]) * ROOT_HALF;
            }
        }
    }

    /** A wavelet's square is constant on its support, so its energy is the mean weight there. */
    @Override
    public void energies(double[] line) {
        for (int half = length / 2; half >= 1; half /= 2) {
            for (int i = 0; i < half; i++) {
                line[i] = (line[2 * i] + line[2 * i + 1]) / 2;
            }
            System.arraycopy(line, 0, line, half, half);
        }
    }
}
