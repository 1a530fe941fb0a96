package org.intarsia.surface.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LaplaceSolverTest {
    @Test
    void aHarmonicPolynomialIsRecoveredInFewStepsOnARing() {
        int side = 300;
        boolean[] unknown = new boolean[side * side];
        double[] truth = new double[side * side];
        double[] values = new double[side * side];
        for (int i = 0; i < truth.length; i++) {
            int x = i % side - side / 2;
            int y = i / side - side / 2;
            unknown[i] = x * x + y * y > 100 && x * x + y * y < 140 * 140;
            truth[i] = (x * x - y * y + 3.0 * x * y) / 200 + x;
            values[i] = unknown[i] ? 0 : truth[i];
        }
        assertThat(new LaplaceSolver(side, side, unknown).solve(values, 1e-3)).isLessThan(20);
        assertThat(values).containsExactly(truth, within(1e-2));
    }

    @Property(tries = 60, seed = "1")
    void anyShapeSatisfiesPoissonsEquation(
            @ForAll @IntRange(min = 1, max = 30) int width,
            @ForAll @IntRange(min = 1, max = 30) int height,
            @ForAll long seed) {
        Random random = new Random(seed);
        double share = 1.2 * random.nextDouble();
        boolean[] unknown = new boolean[width * height];
        for (int i = 1; i < unknown.length; i++) {
            unknown[i] = random.nextDouble() < share;
        }
        double[] given = random.doubles(unknown.length).toArray();
        double[] sources = random.doubles(unknown.length).toArray();
        double[] values = given.clone();
        new LaplaceSolver(width, height, unknown).solve(values, sources, 1e-9);
        for (int i = 0; i < values.length; i++) {
            double differences = (i % width > 0 ? values[i] - values[i - 1] : 0)
                    + (i % width + 1 < width ? values[i] - values[i + 1] : 0)
                    + (i >= width ? values[i] - values[i - width] : 0)
                    + (i + width < values.length ? values[i] - values[i + width] : 0);
            if (unknown[i]) {
                assertThat(differences).isCloseTo(sources[i], within(1e-6));
            } else {
                assertThat(values[i]).isEqualTo(given[i]);
            }
        }
    }

    @Test
    void nothingKnownIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new LaplaceSolver(2, 1, new boolean[] {true, true}));
    }
}
