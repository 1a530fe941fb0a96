package org.intarsia.coder.rbf.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ejml.dense.row.CommonOps_DDRM.mult;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

class FullPivotingTest {
    @Property(tries = 100, seed = "1")
    void solvesAConsistentSystemOfAnyRank(
            @ForAll @IntRange(min = 1, max = 12) int rank, @ForAll @IntRange(max = 3) int spare, @ForAll long seed) {
        Random random = new Random(seed);
        int size = rank + spare;
        DMatrixRMaj matrix = mult(randomMatrix(size, rank, random), randomMatrix(rank, size, random), null);
        DMatrixRMaj right = mult(matrix, randomMatrix(size, 1, random), null);

        assertThat(mult(matrix, FullPivoting.lu(matrix, right), null).data).containsExactly(right.data, within(1e-9));
        assertThat(mult(matrix, FullPivoting.qr(matrix, right), null).data).containsExactly(right.data, within(1e-9));
    }

    /** Pivoting by rows alone doubles the last column of Wilkinson's matrix at every step, and loses all digits. */
    @Test
    void keepsItsDigitsOnWilkinsonsMatrix() {
        int size = 70;
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix.set(i, j, j == i || j == size - 1 ? 1 : j < i ? -1 : 0);
            }
        }
        DMatrixRMaj truth = randomMatrix(size, 1, new Random(1));
        DMatrixRMaj right = mult(matrix, truth, null);

        assertThat(FullPivoting.lu(matrix, right).data).containsExactly(truth.data, within(1e-10));
        assertThat(FullPivoting.qr(matrix, right).data).containsExactly(truth.data, within(1e-10));
        assertThat(SolverFamily.LU.solve(matrix, right).get(size - 2)).isNotCloseTo(truth.get(size - 2), within(1e-3));
    }

    private static DMatrixRMaj randomMatrix(int rows, int columns, Random random) {
        return RandomMatrices_DDRM.rectangle(rows, columns, -1, 1, random);
    }
}
