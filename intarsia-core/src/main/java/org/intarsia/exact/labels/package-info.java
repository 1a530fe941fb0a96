/** Label maps, coded exactly as contours and one label for each region. */
@NullMarked
package org.intarsia.exact.labels;

import org.jspecify.annotations.NullMarked;
