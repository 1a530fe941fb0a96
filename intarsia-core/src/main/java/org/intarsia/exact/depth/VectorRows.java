package org.intarsia.exact.depth;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Spares the short rows the scalar start and end that the JIT gives each loop. Widths are multiples of eight. */
final class VectorRows implements RowArithmetic {
    private static final VectorSpecies<Float> LANES =
            FloatVector.SPECIES_PREFERRED.length() >= 8 ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;

    @Override
    public void accumulate(float[][] rows, int[] chosen, float[] amounts, int count, float[] sums) {
        for (int i = 0; i < sums.length; i += LANES.length()) {
            FloatVector sum = FloatVector.fromArray(LANES, sums, i);
            for (int k = 0; k < count; k += BATCH) {
                FloatVector row0 = FloatVector.fromArray(LANES, rows[chosen[k]], i);
                FloatVector row1 = FloatVector.fromArray(LANES, rows[chosen[k + 1]], i);
                FloatVector row2 = FloatVector.fromArray(LANES, rows[chosen[k + 2]], i);
                FloatVector row3 = FloatVector.fromArray(LANES, rows[chosen[k + 3]], i);
                FloatVector firstPair = row0.mul(amounts[k]).add(row1.mul(amounts[k + 1]));
                FloatVector secondPair = row2.mul(amounts[k + 2]).add(row3.mul(amounts[k + 3]));
                sum = sum.add(firstPair.add(secondPair));
            }
            sum.intoArray(sums, i);
        }
    }

    @Override
    public void move(float[][] rows, int[] chosen, float[] steps, int count, float[] direction) {
        for (int i = 0; i < direction.length; i += LANES.length()) {
            FloatVector along = FloatVector.fromArray(LANES, direction, i);
            for (int k = 0; k < count; k++) {
                float[] row = rows[chosen[k]];
                FloatVector.fromArray(LANES, row, i).add(along.mul(steps[k])).intoArray(row, i);
            }
        }
    }
}
