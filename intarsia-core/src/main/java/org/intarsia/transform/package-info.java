/** Orthonormal transforms of blocks, whole or cut by a contour. */
@NullMarked
package org.intarsia.transform;

import org.jspecify.annotations.NullMarked;
