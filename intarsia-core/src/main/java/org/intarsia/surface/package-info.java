/** Polynomials over regions: moments, least squares and sentinel points. */
@NullMarked
package org.intarsia.surface;

import org.jspecify.annotations.NullMarked;
