/**
 * The coder of lossy depth maps and flat drawings: contours, polynomials, and bumps that mould the polynomials.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.relief;

import org.jspecify.annotations.NullMarked;
