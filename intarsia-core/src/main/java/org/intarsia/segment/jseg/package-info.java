/**
 * Deng and Manjunath's segmentation of colour and texture.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.segment.jseg;

import org.jspecify.annotations.NullMarked;
