/**
 * Ausbeck's stroke code.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.contour.stroke;

import org.jspecify.annotations.NullMarked;
