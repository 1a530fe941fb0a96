package org.intarsia.linalg;

/** Loops with one index, which the JIT vectorises by itself. */
public final class PlainRows implements RowArithmetic {
    @Override
    public void accumulate(float[][] rows, int[] chosen, float[] amounts, int count, float[] sums) {
        for (int k = 0; k < count; k += BATCH) {
            accumulateBatch(rows, chosen, amounts, k, sums);
        }
    }

    @Override
    public void move(float[][] rows, int[] chosen, float[] steps, int count, float[] direction) {
        for (int k = 0; k < count; k += 2) {
            movePair(rows[chosen[k]], steps[k], rows[chosen[k + 1]], steps[k + 1], direction);
        }
    }

    private static void accumulateBatch(float[][] rows, int[] chosen, float[] amounts, int k, float[] sums) {
        float[] row0 = rows[chosen[k]];
        float[] row1 = rows[chosen[k + 1]];
        float[] row2 = rows[chosen[k + 2]];
        float[] row3 = rows[chosen[k + 3]];
        float amount0 = amounts[k];
        float amount1 = amounts[k + 1];
        float amount2 = amounts[k + 2];
        float amount3 = amounts[k + 3];
        for (int i = 0; i < sums.length; i++) {
            sums[i] += (amount0 * row0[i] + amount1 * row1[i]) + (amount2 * row2[i] + amount3 * row3[i]);
        }
    }

    private static void movePair(float[] first, float firstStep, float[] second, float secondStep, float[] direction) {
        for (int i = 0; i < direction.length; i++) {
            float along = direction[i];
            first[i] += firstStep * along;
            second[i] += secondStep * along;
        }
    }
}
