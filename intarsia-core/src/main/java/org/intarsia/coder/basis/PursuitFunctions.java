package org.intarsia.coder.basis;

import java.util.List;
import org.intarsia.coder.basis.orthonormal.PixelSet;
import org.intarsia.transform.dictionary.Family;
import org.jspecify.annotations.Nullable;

/** Three families that do not depend on the piece's shape: cosines, Walsh-Hadamard functions and Haar wavelets. */
public final class PursuitFunctions implements Functions {
    private static final List<Family> ORDER = List.of(Family.COSINE, Family.WALSH, Family.HAAR);

    public static final int FAMILIES = ORDER.size();

    private final PixelSet shape;
    private final @Nullable Atoms[] families = new Atoms[FAMILIES];

    public PursuitFunctions(PixelSet shape) {
        this.shape = shape;
    }

    @Override
    public void add(int[][] levels, double step, double[] values) {
        for (int family = 0; family < FAMILIES; family++) {
            if (levels[family].length > 0) {
                atoms(family).add(levels[family], step, values);
            }
        }
    }

    public Atoms atoms(int family) {
        Atoms atoms = families[family];
        if (atoms == null) {
            atoms = new Atoms(ORDER.get(family), shape);
            families[family] = atoms;
        }
        return atoms;
    }
}
