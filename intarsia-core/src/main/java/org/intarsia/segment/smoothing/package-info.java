/**
 * Moves contours to where they are cheaper, without changing which regions there are.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.segment.smoothing;

import org.jspecify.annotations.NullMarked;
