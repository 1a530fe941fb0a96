/**
 * Interpolation by radial basis functions, and the coarse-to-fine exact coder that Lipuš et al. propose on it.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.rbf;

import org.jspecify.annotations.NullMarked;
