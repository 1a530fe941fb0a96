package org.intarsia.coder.basis.orthonormal;

import java.util.Arrays;
import org.intarsia.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Householder's recurrence in two variables: each polynomial is x or y times one of the degree below, less its parts
 * along the last three degrees. No high power is ever formed. A sweep over all earlier ones then removes round-off.
 */
final class Householder implements Generator {
    private final double[] xs;
    private final double[] ys;
    private final OrthonormalSet set = new OrthonormalSet();

    /** For each degree in x, the latest polynomial; null once one was dependent, as all its multiples then are. */
    private final double[] @Nullable [] latest;

    /** For each total degree, the place of its first polynomial in the set. */
    private final int[] starts;

    private double @Nullable [] latestInXAlone;
    private int degree;

    Householder(PixelSet shape) {
        xs = PixelSet.centred(shape.xs(), shape.width());
        ys = PixelSet.centred(shape.ys(), shape.height());
        latest = new double[shape.width()][];
        starts = new int[shape.width() + shape.height()];
    }

    @Override
    public double @Nullable [] next(int across, int down) {
        if (across + down > degree) {
            starts[++degree] = set.size();
        }
        double[] parent = down == 0 ? latestInXAlone : latest[across];
        double[] function = null;
        if (degree == 0) {
            function = new double[xs.length];
            Arrays.fill(function, 1);
        } else if (parent != null) {
            function = Vectors.product(parent, down == 0 ? xs : ys);
        }
        latest[across] = function != null && set.add(function, starts[Math.max(0, degree - 2)]) > 0 ? function : null;
        if (down == 0) {
            latestInXAlone = latest[across];
        }
        return latest[across];
    }
}
