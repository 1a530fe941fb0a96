package org.intarsia.linalg;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Spares the short rows the scalar start and end that the JIT gives each loop. */
final class VectorRows implements RowArithmetic {
    private static final VectorSpecies<Float> LANES = FloatVector.SPECIES_PREFERRED;

    /** For rows that do not fill whole vectors. */
    private final RowArithmetic plain = new PlainRows();

    @Override
    public void accumulate(float[][] rows, int[] chosen, float[] amounts, int count, float[] sums) {
        if (sums.length % LANES.length() != 0) {
            plain.accumulate(rows, chosen, amounts, count, sums);
            return;
        }
        for (int i = 0; i < sums.length; i += LANES.length()) {
            accumulateLanes(rows, chosen, amounts, count, sums, i);
        }
    }

    @Override
    public void move(float[][] rows, int[] chosen, float[] steps, int count, float[] direction) {
        if (direction.length % LANES.length() != 0) {
            plain.move(rows, chosen, steps, count, direction);
            return;
        }
        for (int i = 0; i < direction.length; i += LANES.length()) {
            moveLanes(rows, chosen, steps, count, direction, i);
        }
    }

    private static void accumulateLanes(
            float[][] rows, int[] chosen, float[] amounts, int count, float[] sums, int at) {
        FloatVector sum = FloatVector.fromArray(LANES, sums, at);
        for (int k = 0; k < count; k += BATCH) {
            FloatVector row0 = FloatVector.fromArray(LANES, rows[chosen[k]], at);
            FloatVector row1 = FloatVector.fromArray(LANES, rows[chosen[k + 1]], at);
            FloatVector row2 = FloatVector.fromArray(LANES, rows[chosen[k + 2]], at);
            FloatVector row3 = FloatVector.fromArray(LANES, rows[chosen[k + 3]], at);
            FloatVector firstPair = row0.mul(amounts[k]).add(row1.mul(amounts[k + 1]));
            FloatVector secondPair = row2.mul(amounts[k + 2]).add(row3.mul(amounts[k + 3]));
            sum = sum.add(firstPair.add(secondPair));
        }
        sum.intoArray(sums, at);
    }

    private static void moveLanes(float[][] rows, int[] chosen, float[] steps, int count, float[] direction, int at) {
        FloatVector along = FloatVector.fromArray(LANES, direction, at);
        for (int k = 0; k < count; k++) {
            float[] row = rows[chosen[k]];
            FloatVector.fromArray(LANES, row, at).add(along.mul(steps[k])).intoArray(row, at);
        }
    }
}
