/** Deng and Manjunath's segmentation of colour and texture. */
@NullMarked
package org.intarsia.segment.jseg;

import org.jspecify.annotations.NullMarked;
