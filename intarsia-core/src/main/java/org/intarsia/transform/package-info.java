/**
 * Orthonormal transforms of blocks, whole or cut by a contour.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.transform;

import org.jspecify.annotations.NullMarked;
