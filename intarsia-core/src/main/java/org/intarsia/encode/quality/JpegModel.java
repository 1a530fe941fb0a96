package org.intarsia.encode.quality;

/** Predicts the error of JPEG in a picture, on a scale of 255. */
record JpegModel(SampledSpectra spectra) {
    private static final int BLOCK = 8;

    /** The example tables of ITU-T T.81, annex K. */
    private static final int[][] LUMA_STEPS = {
        {16, 11, 10, 16, 24, 40, 51, 61},
        {12, 12, 14, 19, 26, 58, 60, 55},
        {14, 13, 16, 24, 40, 57, 69, 56},
        {14, 17, 22, 29, 51, 87, 80, 62},
        {18, 22, 37, 56, 68, 109, 103, 77},
        {24, 35, 55, 64, 81, 104, 113, 92},
        {49, 64, 78, 87, 103, 121, 120, 101},
        {72, 92, 95, 98, 112, 100, 103, 99}
    };

    private static final int[][] CHROMA_STEPS = {{17, 18, 24, 47}, {18, 21, 26, 66}, {24, 26, 56, 99}, {47, 66, 99, 99}
    };

    /** Every step of chroma beyond the first four rows and columns. */
    private static final int HIGH_CHROMA_STEP = 99;

    /** The quality at which libjpeg takes the tables unscaled. */
    private static final double TABLE_QUALITY = 50;

    /** Encoders stop subsampling chroma at about 90. Here that fades out up to this quality, to leave no jump. */
    private static final double FULL_CHROMA_QUALITY = 96;

    private static final double CHROMA_FADE = 7;

    /** What the softened steps tend to. */
    private static final double STEP_CEILING = 2000;

    /** A coefficient between half a step and a step is left more error than a large one: this share of the gap. */
    private static final double FIRST_LEVEL_EXCESS = 0.035;

    /** The error of rounding to 8-bit YCbCr and back. */
    private static final double COLOUR_ROUNDING = 0.3;

    /** Keeps the error of a flat picture above zero. */
    private static final double LEAST_ERROR = 1e-3;

    /** What libjpeg multiplies the tables by. */
    static double tableScale(double quality) {
        return quality < TABLE_QUALITY ? TABLE_QUALITY / quality : 2 - quality / TABLE_QUALITY;
    }

    /** The mean squared error of libjpeg's usual settings. Its steps are not rounded, so the error falls steadily. */
    double jpegError(double quality) {
        double scale = tableScale(quality);
        double subsampled = Math.max(0, Math.min(1, (FULL_CHROMA_QUALITY - quality) / CHROMA_FADE));
        double sum = 0;
        for (int plane = 0; plane < spectra.planes(); plane++) {
            double error = 0;
            for (float[] spectrum : spectra.of(plane)) {
                for (int i = 0; i < spectrum.length; i++) {
                    error += plane == 0
                            ? rounding(spectrum[i], step(LUMA_STEPS[i / BLOCK][i % BLOCK], scale))
                            : chromaError(spectrum[i], i, scale, subsampled);
                }
            }
            sum += SampledSpectra.errorWeight(plane) * error;
        }
        return sum / spectra.pixels() + (spectra.planes() > 1 ? COLOUR_ROUNDING : 0) + LEAST_ERROR;
    }

    private static double chromaError(float coefficient, int index, double scale, double subsampled) {
        int x = index % SampledSpectra.SIDE;
        int y = index / SampledSpectra.SIDE;
        double halved =
                x < BLOCK && y < BLOCK ? rounding(coefficient, 2 * chromaStep(x, y, scale)) : coefficient * coefficient;
        return subsampled == 1
                ? halved
                : subsampled * halved + (1 - subsampled) * rounding(coefficient, chromaStep(x / 2, y / 2, scale));
    }

    private static double chromaStep(int x, int y, double scale) {
        return step(Math.max(x, y) < CHROMA_STEPS.length ? CHROMA_STEPS[y][x] : HIGH_CHROMA_STEP, scale);
    }

    /** JPEG's steps lie between 1 and 255; these limits are soft. */
    private static double step(int base, double scale) {
        double step = base * scale;
        return Math.sqrt(1 + step * step) / (1 + step / STEP_CEILING);
    }

    /** The error of a uniform quantiser, averaged where it would otherwise oscillate with the step. */
    private static double rounding(float coefficient, double step) {
        double square = coefficient * coefficient;
        return square < step * step / 4
                ? square
                : step * step / 12 + Math.max(0, step * step - square) * FIRST_LEVEL_EXCESS;
    }
}
