/**
 * Codes the inside of each region as a sum of functions: an orthonormal basis, or atoms found by pursuit.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.basis;

import org.jspecify.annotations.NullMarked;
