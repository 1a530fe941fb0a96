/**
 * Borders as straight segments between the corners of pixels, and their triangles, in exact integers.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.contour.polygon;

import org.jspecify.annotations.NullMarked;
