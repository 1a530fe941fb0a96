package org.intarsia.coder.screen;

import java.util.List;
import org.intarsia.coder.photo.ForecastProfile;
import org.intarsia.coder.photo.LeastSquares.Shape;
import org.intarsia.entropy.BitCoder;

/**
 * How much work the screen model does for each pixel.
 *
 * @param contexts how many hashed contexts judge an offer, and how many a digit
 * @param tableBits the most slots in a hashed table, as a power of two
 * @param certain a digit this unlikely to surprise, out of {@link BitCoder#ONE}, is coded without mixing
 * @param trustedRun a repeat that has held for so many busy pixels is followed without mixing
 */
record ScreenProfile(ForecastProfile forecasting, int contexts, int tableBits, int certain, int trustedRun) {
    private static final List<ScreenProfile> ALL = List.of(
            new ScreenProfile(ForecastProfile.quick(new Shape(3, 5, 0.8, 0.3, 1)), 3, 19, 2000, 8),
            new ScreenProfile(ForecastProfile.quick(new Shape(6, 3, 0.8, 0.6, 1)), 8, 20, 400, 48),
            new ScreenProfile(
                    new ForecastProfile(List.of(new Shape(10, 3, 0.9, 0.8, 1), new Shape(4, 1, 0.7, 0.7, 1)), 10, 24),
                    12,
                    22,
                    0,
                    Integer.MAX_VALUE));

    private static final int[] BY_EFFORT = {0, 0, 0, 0, 1, 1, 1, 2, 2, 2};

    /** Codes which is used; the effort is ignored when decoding. */
    static ScreenProfile code(BitCoder coder, int effort) {
        return ALL.get(coder.codeUniform(BY_EFFORT[effort], ALL.size()));
    }
}
