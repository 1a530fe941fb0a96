package org.intarsia.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The worked examples of Ausbeck's section 3.6.2.4. */
class CholeskyTest {
    private final Cholesky cholesky = new Cholesky();

    @Test
    void theSmallestSecondOrderDomainRecoversEveryCoefficient() {
        assertSolves(domain("###", "##", "#"), Cholesky.STABILITY, 100, 1, -1, -1, -2, 1);
        assertPivots(6, 3.33, 2.5, 1.2, 0.4, 0.67);
    }

    @Test
    void twoRowsCannotSupportYSquared() {
        assertSolves(domain("######", "######"), Cholesky.STABILITY, 100, 0, -1, 0, -2, 1);
        assertPivots(12, 3, 35, 0, 8.75, 74.67);
        assertSolves(domain("############", "############"), Cholesky.STABILITY, 100, 0, -1, 0, -2, 1);
        assertPivots(24, 6, 286, 0, 71.5, 2669.33);
    }

    @Test
    void oneMorePixelSupportsItUnlessStabilityIsRaised() {
        Moments domain = domain("############", "############", "...........#");
        assertSolves(domain, Cholesky.STABILITY, 100, 1, -1, -1, -2, 1);
        assertPivots(25, 8.16, 307.35, 2.63, 71.5, 2669.33);
        assertSolves(domain, 1.0 / 8, 99.8, 0.3, -0.91, 0, -2.09, 0.99);
        assertPivots(25, 8.16, 307.35, 0, 116.21, 2805.17);
    }

    private void assertSolves(Moments domain, double stability, double... expected) {
        cholesky.factor(domain, expected.length, stability);
        assertThat(cholesky.solve(domain, 0).coefficients()).startsWith(expected, within(0.02));
    }

    private void assertPivots(double... expected) {
        assertThat(IntStream.range(0, expected.length)
                        .mapToDouble(cholesky::pivot)
                        .toArray())
                .containsExactly(expected, within(0.01));
    }

    private static Moments domain(String... rows) {
        int width = 12;
        float[] values = new float[width * rows.length];
        Signal signal = new Signal(width, rows.length, new float[][] {values}, null);
        Moments moments = new Moments(1, 0, 0);
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length(); x++) {
                values[y * width + x] = 100 + y - x - y * y - 2 * x * y + x * x;
                if (rows[y].charAt(x) == '#') {
                    moments.add(signal, x, y);
                }
            }
        }
        return moments;
    }
}
