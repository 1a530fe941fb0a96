/** Codes the inside of each region as a sum of functions: an orthonormal basis, or atoms found by pursuit. */
@NullMarked
package org.intarsia.interior;

import org.jspecify.annotations.NullMarked;
