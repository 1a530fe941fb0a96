/**
 * Depth and disparity maps, exact or within a bound: a table of levels, a mask of holes, and a level for each pixel.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.depth;

import org.jspecify.annotations.NullMarked;
