/** Depth and disparity maps, exact or within a bound: a table of levels, a mask of holes, and a level for each pixel. */
@NullMarked
package org.intarsia.exact.depth;

import org.jspecify.annotations.NullMarked;
