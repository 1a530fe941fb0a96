package org.intarsia.coder.rbf.search;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionLDL_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverCholLDL_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.intarsia.tile.Settings;

/** The factorisations that can solve an interpolation system. */
public enum SolverFamily {
    LU,
    FULL_PIVOT_LU,
    QR,
    PIVOTED_QR,
    FULL_PIVOT_QR,
    SVD,
    CHOLESKY,
    LDL;

    public static final Settings.Option<SolverFamily> OPTION = new Settings.Option<>("solver", SolverFamily.class);

    /** Keeps the square of a singular matrix positive definite, as a share of its trace. */
    private static final double SQUARE_RIDGE = 1e-14;

    /** Squaring loses half the digits; solving again for what is left over wins them back. */
    private static final int REFINEMENTS = 8;

    boolean needsDefinite() {
        return this == CHOLESKY || this == LDL;
    }

    /** Solves a symmetric system. */
    DMatrixRMaj solve(DMatrixRMaj matrix, DMatrixRMaj right) {
        int size = matrix.numRows;
        return switch (this) {
            case LU -> solve(LinearSolverFactory_DDRM.lu(size), matrix, right);
            case FULL_PIVOT_LU -> FullPivoting.lu(matrix, right);
            case QR -> solve(LinearSolverFactory_DDRM.qr(size, size), matrix, right);
            case PIVOTED_QR -> solve(LinearSolverFactory_DDRM.leastSquaresQrPivot(true, false), matrix, right);
            case FULL_PIVOT_QR -> FullPivoting.qr(matrix, right);
            case SVD -> solve(LinearSolverFactory_DDRM.pseudoInverse(true), matrix, right);
            case CHOLESKY -> solve(LinearSolverFactory_DDRM.chol(size), matrix, right);
            case LDL -> solve(new LinearSolverCholLDL_DDRM(new CholeskyDecompositionLDL_DDRM()), matrix, right);
        };
    }

    /** A system that is not definite is squared for the solvers that need that. */
    private static DMatrixRMaj solve(LinearSolverDense<DMatrixRMaj> solver, DMatrixRMaj matrix, DMatrixRMaj right) {
        int size = matrix.numRows;
        DMatrixRMaj solution = new DMatrixRMaj(size, 1);
        if (solver.setA(matrix.copy())) {
            solver.solve(right.copy(), solution);
            return solution;
        }
        DMatrixRMaj square = CommonOps_DDRM.mult(matrix, matrix, null);
        double ridge = SQUARE_RIDGE * CommonOps_DDRM.trace(square);
        for (int i = 0; i < size; i++) {
            square.add(i, i, ridge);
        }
        if (!solver.setA(square)) {
            throw new IllegalArgumentException("the interpolation system is singular");
        }
        DMatrixRMaj change = new DMatrixRMaj(size, 1);
        for (int round = 0; round < REFINEMENTS; round++) {
            DMatrixRMaj rest = right.copy();
            CommonOps_DDRM.multAdd(-1, matrix, solution, rest);
            solver.solve(CommonOps_DDRM.mult(matrix, rest, null), change);
            CommonOps_DDRM.addEquals(solution, change);
        }
        return solution;
    }
}
