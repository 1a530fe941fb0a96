package org.intarsia.exact.screen;

import java.util.List;
import org.intarsia.entropy.BitCoder;
import org.intarsia.exact.predict.LeastSquares.Shape;
import org.intarsia.exact.predict.Outlook;

/**
 * How much work the screen model does for each pixel.
 *
 * @param contexts how many hashed contexts judge an offer, and how many a digit
 * @param tableBits the most slots in a hashed table, as a power of two
 * @param certain a digit this unlikely to surprise, out of {@link BitCoder#ONE}, is coded without mixing
 * @param trustedRun a repeat that has held for so many busy pixels is followed without mixing
 */
record Diligence(Outlook outlook, int contexts, int tableBits, int certain, int trustedRun) {
    private static final List<Diligence> ALL = List.of(
            new Diligence(Outlook.quick(new Shape(3, 5, 0.8, 0.3, 1)), 3, 19, 2000, 8),
            new Diligence(Outlook.quick(new Shape(6, 3, 0.8, 0.6, 1)), 8, 20, 400, 48),
            new Diligence(
                    new Outlook(List.of(new Shape(10, 3, 0.9, 0.8, 1), new Shape(4, 1, 0.7, 0.7, 1)), 10, 24),
                    12,
                    22,
                    0,
                    Integer.MAX_VALUE));

    private static final int[] BY_EFFORT = {0, 0, 0, 0, 1, 1, 1, 2, 2, 2};

    /** Codes which is used; the effort is ignored when decoding. */
    static Diligence code(BitCoder coder, int effort) {
        return ALL.get(coder.codeUniform(BY_EFFORT[effort], ALL.size()));
    }
}
