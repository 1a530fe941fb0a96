/** The block coder: prediction, transforms, trellis quantisation and filters, none of which crosses a contour. */
@NullMarked
package org.intarsia.texture;

import org.jspecify.annotations.NullMarked;
