package org.intarsia.coder.rbf.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intarsia.coder.rbf.RadialKernel;
import org.intarsia.coder.rbf.Stencil;
import org.junit.jupiter.api.Test;

class RbfWeightsTest {
    @Test
    void kernelsHaveTheirClosedFormValues() {
        for (RadialKernel kernel : RadialKernel.values()) {
            double halfway =
                    switch (kernel) {
                        case WYVILL2 -> 27.0 / 64;
                        case QUADRATIC -> 0.25;
                        default -> 0.5;
                    };
            assertThat(kernel.at(0)).isEqualTo(1);
            assertThat(kernel.at(0.5)).isCloseTo(halfway, within(1e-12));
            assertThat(kernel.at(1 - 1e-12)).isCloseTo(0, within(1e-9));
            assertThat(kernel.at(1.5)).isZero();
        }
    }

    @Property(tries = 100, seed = "1")
    void weightsReproduceEveryFunctionOfTheInterpolatingSpace(
            @ForAll RadialKernel kernel, @ForAll SolverFamily solver, @ForAll long seed) {
        Random random = new Random(seed);
        // The first four points form a parallelogram, so the signs + - + - annihilate planes.
        double shear = random.nextDouble();
        double[] xs = {-2, 1, 1 + shear, shear - 2, 4 + random.nextDouble(), -5};
        double[] ys = {-1, -1, 2, 2, 0, 3 * random.nextDouble()};
        double[] weights = new RbfWeights(kernel, 4, solver).atOrigin(xs, ys);
        double interpolated = 0;
        for (int i = 0; i < xs.length; i++) {
            interpolated += weights[i] * member(kernel, xs, ys, xs[i], ys[i]);
        }
        assertThat(interpolated).isCloseTo(member(kernel, xs, ys, 0, 0), within(1e-5));
    }

    @Test
    void everyStencilIsBalancedAndTheSolversAgreeOnThePapersWindow() {
        for (RadialKernel kernel : RadialKernel.values()) {
            for (SolverFamily solver : SolverFamily.values()) {
                assertThat(StencilSolver.solve(5, kernel, solver).weights)
                        .isEqualTo(StencilSolver.solve(5, kernel, SolverFamily.LU).weights);
                for (int window = 3; window <= 11; window += 2) {
                    int[] weights = StencilSolver.solve(window, kernel, solver).weights;
                    assertThat(Arrays.stream(weights).sum()).isEqualTo(1 << Stencil.WEIGHT_BITS);
                    assertThat(Arrays.stream(weights).map(Math::abs).max().orElseThrow())
                            .as("%s %s %d", kernel, solver, window)
                            .isLessThan(1 << Stencil.WEIGHT_BITS);
                }
            }
        }
    }

    private static double member(RadialKernel kernel, double[] xs, double[] ys, double x, double y) {
        double value = 7 + 2 * x - 3 * y;
        for (int i = 0; i < 4; i++) {
            value += (i % 2 == 0 ? 1 : -1) * kernel.at(StrictMath.hypot(x - xs[i], y - ys[i]) / 4);
        }
        return value;
    }
}
