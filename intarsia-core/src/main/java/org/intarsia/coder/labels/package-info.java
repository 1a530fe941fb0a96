/**
 * Label maps, coded exactly as contours and one label for each region.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.labels;

import org.jspecify.annotations.NullMarked;
