/**
 * Polynomials over regions: moments, least squares and sentinel points.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.surface;

import org.jspecify.annotations.NullMarked;
