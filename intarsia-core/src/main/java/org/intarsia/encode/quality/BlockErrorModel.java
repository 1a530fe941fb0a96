package org.intarsia.encode.quality;

/** Predicts the block coder's mean squared error at each price of a bit, on a scale of 255. */
record BlockErrorModel(SampledSpectra spectra) {
    /** The coder drops a coefficient whose square is below so many lambdas, and leaves so many in the others. */
    private static final double DEAD_ZONE = 2.5;

    private static final double CODED_ERROR = 0.7;

    /** The range of the price, and the bisections that narrow it to about a thousandth of itself. */
    private static final double LEAST_LAMBDA = 1e-3;

    private static final double MOST_LAMBDA = 1e6;
    private static final int BISECTIONS = 14;

    /** The price of a bit at which our coder should leave this mean squared error. */
    double lambdaFor(double error) {
        double low = LEAST_LAMBDA;
        double high = MOST_LAMBDA;
        for (int round = 0; round < BISECTIONS; round++) {
            double middle = Math.sqrt(low * high);
            if (errorAt(middle) < error) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double errorAt(double lambda) {
        double sum = 0;
        for (int plane = 0; plane < spectra.planes(); plane++) {
            // On orthonormal colour axes a coefficient's square is this many times larger.
            float gain = (float) (spectra.planes() * SampledSpectra.errorWeight(plane));
            float deadZone = (float) (DEAD_ZONE * lambda);
            float coded = (float) (CODED_ERROR * lambda);
            for (float[] spectrum : spectra.of(plane)) {
                float error = 0;
                for (float coefficient : spectrum) {
                    float square = gain * coefficient * coefficient;
                    error += square < deadZone ? square : coded;
                }
                sum += error;
            }
        }
        return sum / spectra.pixels() / spectra.planes();
    }
}
