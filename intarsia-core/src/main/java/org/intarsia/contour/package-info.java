/**
 * Codes for the borders between regions.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.contour;

import org.jspecify.annotations.NullMarked;
