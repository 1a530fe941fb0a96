package org.intarsia.coder.basis;

import org.intarsia.coder.basis.orthonormal.BasisKind;
import org.intarsia.coder.basis.orthonormal.PixelSet;
import org.intarsia.coder.basis.orthonormal.RegionBasis;
import org.intarsia.linalg.Vectors;

/** One family: a basis that is orthonormal on the piece, without its constant. */
public final class BasisFunctions implements Functions {
    /** A larger piece has only the degrees up to 10, which bounds a decoder's time and memory. */
    private static final int SMALL_AREA = 1024;

    private static final int FUNCTIONS_OF_LARGE = 66;

    private final RegionBasis basis;

    BasisFunctions(BasisKind kind, PixelSet shape) {
        basis = new RegionBasis(kind, shape, shape.area() <= SMALL_AREA ? MOST + 1 : FUNCTIONS_OF_LARGE);
    }

    @Override
    public void add(int[][] levels, double step, double[] values) {
        int[] row = levels[0];
        for (int at = 0; at < row.length; at++) {
            if (row[at] != 0 && basis.has(at + 1)) {
                Vectors.addMultiple(values, row[at] * step, basis.get(at + 1));
            }
        }
    }

    public RegionBasis basis() {
        return basis;
    }
}
