package org.intarsia.bench.papers;

import java.util.Arrays;
import org.intarsia.coder.rbf.Pass;
import org.intarsia.coder.rbf.RadialKernel;
import org.intarsia.coder.rbf.Stencil;
import org.intarsia.coder.rbf.search.SolverFamily;
import org.intarsia.coder.rbf.search.StencilSolver;
import org.intarsia.picture.Planes;

/**
 * What plain interpolation with a 5x5 window leaves of the finest three quarters of an 8-bit picture.
 *
 * @param small how many residuals are less than 5 in size
 * @param bits the entropy of the signed residuals
 */
record RbfResiduals(int zeros, int small, double bits) {
    private static final int WINDOW = 5;
    private static final int MAX_VALUE = 255;
    private static final int SMALL = 4;

    static RbfResiduals of(Planes picture, RadialKernel kernel, SolverFamily solver) {
        Stencil stencil = StencilSolver.solve(WINDOW, kernel, solver);
        int[] counts = new int[2 * MAX_VALUE + 1];
        for (int c = 0; c < picture.channels(); c++) {
            int[] plane = picture.plane(c);
            for (boolean diagonal : new boolean[] {true, false}) {
                Pass pass = new Pass(picture.width(), picture.height(), 1, diagonal, stencil);
                pass.forEach((x, y) -> {
                    int predicted = (int) Math.round(pass.predict(plane, x, y, Pass.NONE, 0));
                    counts[MAX_VALUE + plane[y * picture.width() + x] - Math.max(0, Math.min(MAX_VALUE, predicted))]++;
                });
            }
        }
        double total = Arrays.stream(counts).sum();
        double bits = 0;
        for (int count : counts) {
            bits -= count == 0 ? 0 : count / total * Math.log(count / total) / Math.log(2);
        }
        int small =
                Arrays.stream(counts, MAX_VALUE - SMALL, MAX_VALUE + SMALL + 1).sum();
        return new RbfResiduals(counts[MAX_VALUE], small, bits);
    }
}
