package org.intarsia.transform.dictionary;

/** The DCT-II, by Lee's split into a sum half and a difference half. */
final class CosineLine implements LineTransform {
    private final int length;
    private final double[] scratch;
    private final double constantScale;
    private final double waveScale;

    /** The factors of the stage of size n start at n / 2. */
    private final double[] halfSecants;

    CosineLine(int length) {
        this.length = length;
        scratch = new double[length];
        constantScale = Math.sqrt(1.0 / length);
        waveScale = Math.sqrt(2.0 / length);
        halfSecants = new double[length];
        for (int half = 1; half < length; half *= 2) {
            for (int i = 0; i < half; i++) {
                halfSecants[half + i] = 0.5 / StrictMath.cos((i + 0.5) * Math.PI / (2 * half));
            }
        }
    }

    @Override
    public void forward(double[] line) {
        analyse(line, scratch, 0, length);
        normalise(line);
    }

    @Override
    public void inverse(double[] line) {
        normalise(line);
        synthesise(line, scratch, 0, length);
    }

    /** A squared cosine is a constant plus the cosine of twice the frequency, which folds back past the last one. */
    @Override
    public void energies(double[] line) {
        analyse(line, scratch, 0, length);
        System.arraycopy(line, 0, scratch, 0, length);
        line[0] = scratch[0] / length;
        for (int k = 1; k < length; k++) {
            double doubled = 2 * k < length ? scratch[2 * k] : 2 * k == length ? 0 : -scratch[2 * (length - k)];
            line[k] = (scratch[0] + doubled) / length;
        }
    }

    private void normalise(double[] line) {
        line[0] *= constantScale;
        for (int k = 1; k < length; k++) {
            line[k] *= waveScale;
        }
    }

    private void analyse(double[] values, double[] spare, int from, int size) {
        int half = size / 2;
        for (int i = 0; i < half; i++) {
            double early = values[from + i];
            double late = values[from + size - 1 - i];
            spare[from + i] = early + late;
            spare[from + half + i] = (early - late) * halfSecants[half + i];
        }
        if (half > 1) {
            analyse(spare, values, from, half);
            analyse(spare, values, from + half, half);
        }
        for (int i = 0; i < half; i++) {
            values[from + 2 * i] = spare[from + i];
            values[from + 2 * i + 1] = spare[from + half + i] + (i + 1 < half ? spare[from + half + i + 1] : 0);
        }
    }

    private void synthesise(double[] values, double[] spare, int from, int size) {
        int half = size / 2;
        for (int i = 0; i < half; i++) {
            spare[from + i] = values[from + 2 * i];
            spare[from + half + i] = values[from + 2 * i + 1] + (i > 0 ? values[from + 2 * i - 1] : 0);
        }
        if (half > 1) {
            synthesise(spare, values, from, half);
            synthesise(spare, values, from + half, half);
        }
        for (int i = 0; i < half; i++) {
            double sum = spare[from + i];
            double difference = spare[from + half + i] * halfSecants[half + i];
            values[from + i] = sum + difference;
            values[from + size - 1 - i] = sum - difference;
        }
    }
}
