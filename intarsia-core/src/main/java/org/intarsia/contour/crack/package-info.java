/**
 * The cracks between unlike pixels, and the regions that they enclose.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.contour.crack;

import org.jspecify.annotations.NullMarked;
