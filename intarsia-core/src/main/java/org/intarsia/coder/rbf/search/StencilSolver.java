package org.intarsia.coder.rbf.search;

import java.util.Arrays;
import org.intarsia.coder.rbf.RadialKernel;
import org.intarsia.coder.rbf.Stencil;

/** Finds a stencil's weights, and rounds them. */
public final class StencilSolver {
    private StencilSolver() {}

    /** The kernel's support is the window's diagonal. */
    public static Stencil solve(int window, RadialKernel kernel, SolverFamily solver) {
        Stencil stencil = new Stencil(window);
        double[] exact = new RbfWeights(kernel, (window - 1) * Math.sqrt(2), solver)
                .atOrigin(
                        Arrays.stream(stencil.xs).asDoubleStream().toArray(),
                        Arrays.stream(stencil.ys).asDoubleStream().toArray());
        for (int k = Stencil.INNER; k < exact.length; k++) {
            stencil.weights[k] = stencil.startsRing(k)
                    ? (int) Math.round(exact[k] * (1 << Stencil.WEIGHT_BITS))
                    : stencil.weights[k - 1];
        }
        return stencil.balanced();
    }
}
