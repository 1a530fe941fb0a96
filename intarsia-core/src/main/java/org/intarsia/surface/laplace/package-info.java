/**
 * Laplace's equation on any set of pixels.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.surface.laplace;

import org.jspecify.annotations.NullMarked;
