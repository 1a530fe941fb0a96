/** Synthetic depth maps, and the fit of the depth coder's starting weights to them. */
@NullMarked
package org.intarsia.bench.fit.depth;

import org.jspecify.annotations.NullMarked;
