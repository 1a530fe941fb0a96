package org.intarsia.coder.photo;

import java.util.List;
import org.intarsia.coder.photo.LeastSquares.Shape;
import org.intarsia.entropy.BitCoder;

/**
 * How much work the photograph model does for each sample.
 *
 * @param reach about the most bins on either side of the centre
 * @param colourContexts how many of the {@link ColourContexts} have factors
 * @param tableBits the most slots for each of them, as a power of two
 * @param valueFactors how many neighbours point at a value of their own
 */
record PhotoProfile(ForecastProfile forecasting, int reach, int colourContexts, int tableBits, int valueFactors) {
    private static final List<PhotoProfile> ALL = List.of(
            new PhotoProfile(ForecastProfile.quick(new Shape(3, 6, 0.7, 0.2, 4)), 6, 1, 16, 0),
            new PhotoProfile(ForecastProfile.quick(new Shape(4, 5, 0.85, 0.3, 2)), 8, 1, 18, 0),
            new PhotoProfile(ForecastProfile.quick(new Shape(6, 5, 0.85, 0.3, 2)), 10, 2, 18, 0),
            new PhotoProfile(new ForecastProfile(List.of(new Shape(10, 4, 0.85, 0.5, 1)), 4, 0), 16, 3, 19, 4),
            new PhotoProfile(
                    new ForecastProfile(List.of(new Shape(12, 3, 0.9, 0.8, 1), new Shape(4, 2, 0.7, 0.5, 1)), 8, 16),
                    24,
                    3,
                    20,
                    8));

    private static final int[] BY_EFFORT = {0, 0, 0, 0, 0, 1, 2, 3, 4, 4};

    /** Codes which profile is used; the effort is ignored when decoding. */
    static PhotoProfile code(BitCoder coder, int effort) {
        return ALL.get(coder.codeUniform(BY_EFFORT[effort], ALL.size()));
    }
}
