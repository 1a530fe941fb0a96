/**
 * Functions that are orthonormal on any set of pixels.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.coder.basis.orthonormal;

import org.jspecify.annotations.NullMarked;
