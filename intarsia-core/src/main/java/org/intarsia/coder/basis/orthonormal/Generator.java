package org.intarsia.coder.basis.orthonormal;

import org.jspecify.annotations.Nullable;

/** Makes the functions of one basis on one shape. It is asked for each in the order of {@link Frequencies}. */
interface Generator {
    /** The function of these degrees, orthonormal to all before it; null if the shape has no room for it. */
    double @Nullable [] next(int across, int down);
}
