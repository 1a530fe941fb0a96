/** Interpolation by radial basis functions, and the coarse-to-fine exact coder that Lipuš et al. propose on it. */
@NullMarked
package org.intarsia.rbf;

import org.jspecify.annotations.NullMarked;
