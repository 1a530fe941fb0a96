package org.intarsia.coder.rbf.search;

import static org.ejml.dense.row.CommonOps_DDRM.extract;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.multTransA;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.intarsia.coder.rbf.RadialKernel;

/**
 * Interpolates from scattered points by radial functions plus a plane. The result is linear in the points' values, so
 * their weights are found once, for any values.
 *
 * @param support the distance at which the kernel reaches 0
 */
record RbfWeights(RadialKernel kernel, double support, SolverFamily solver) {
    private static final int PLANE_TERMS = 3;

    /** The polynomial kernels span few functions, so many points would make their system singular. */
    private static final double RIDGE = 1e-7;

    /** The weight of each point in the value at the origin. The points must not all lie on one line. */
    double[] atOrigin(double[] xs, double[] ys) {
        int count = xs.length;
        DMatrixRMaj system = new DMatrixRMaj(count + PLANE_TERMS, count + PLANE_TERMS);
        DMatrixRMaj right = new DMatrixRMaj(count + PLANE_TERMS, 1);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                system.set(i, j, radial(xs[i] - xs[j], ys[i] - ys[j]) + (i == j ? RIDGE : 0));
            }
            double[] plane = {1, xs[i] / support, ys[i] / support};
            for (int term = 0; term < PLANE_TERMS; term++) {
                system.set(i, count + term, plane[term]);
                system.set(count + term, i, plane[term]);
            }
            right.set(i, radial(xs[i], ys[i]));
        }
        right.set(count, 1);
        DMatrixRMaj solution =
                solver.needsDefinite() ? solveReduced(system, right, count) : solver.solve(system, right);
        return Arrays.copyOf(solution.data, count);
    }

    /** Starts from weights that reproduce planes, and solves only for changes that keep doing so. */
    private DMatrixRMaj solveReduced(DMatrixRMaj system, DMatrixRMaj right, int count) {
        DMatrixRMaj radials = extract(system, 0, count, 0, count);
        DMatrixRMaj planes = extract(system, 0, count, count, count + PLANE_TERMS);
        DMatrixRMaj wanted = extract(right, count, count + PLANE_TERMS, 0, 1);
        DMatrixRMaj weights = mult(planes, solver.solve(multTransA(planes, planes, null), wanted), null);
        if (count > PLANE_TERMS) {
            QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(count, PLANE_TERMS);
            qr.decompose(planes);
            DMatrixRMaj free = extract(qr.getQ(null, false), 0, count, PLANE_TERMS, count);
            DMatrixRMaj rest = extract(right, 0, count, 0, 1);
            CommonOps_DDRM.multAdd(-1, radials, weights, rest);
            DMatrixRMaj reduced = multTransA(free, mult(radials, free, null), null);
            CommonOps_DDRM.multAdd(free, solver.solve(reduced, multTransA(free, rest, null)), weights);
        }
        return weights;
    }

    private double radial(double dx, double dy) {
        return kernel.at(Math.sqrt(dx * dx + dy * dy) / support);
    }
}
