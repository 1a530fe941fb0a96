/** Fits the networks of the contour and label codes to synthetic masks and segmented photographs. */
@NullMarked
package org.intarsia.bench.fit.masks;

import org.jspecify.annotations.NullMarked;
