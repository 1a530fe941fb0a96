/** The coder of lossy depth maps and flat drawings: contours, polynomials, and bumps that mould the polynomials. */
@NullMarked
package org.intarsia.smooth.relief;

import org.jspecify.annotations.NullMarked;
