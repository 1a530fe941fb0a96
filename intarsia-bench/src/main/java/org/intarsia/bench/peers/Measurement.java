package org.intarsia.bench.peers;

/**
 * A real file that its decoder has read.
 *
 * @param setting the bound, or a lossy codec's own setting; empty for a lossless file
 * @param msSsim as -10 log10(1 - score); both fidelities are NaN outside the lossy suite
 */
record Measurement(
        Suite suite,
        String picture,
        String codec,
        String setting,
        long bytes,
        long pixels,
        double psnr,
        double msSsim) {
    static final String OURS = "Intarsia";

    boolean isOurs() {
        return codec.equals(OURS);
    }

    double bitsPerPixel() {
        return (double) Byte.SIZE * bytes / pixels;
    }
}
