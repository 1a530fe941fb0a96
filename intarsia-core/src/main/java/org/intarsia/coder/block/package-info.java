/**
 * The block coder: prediction, transforms, trellis quantisation and filters, none of which crosses a contour.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.block;

import org.jspecify.annotations.NullMarked;
