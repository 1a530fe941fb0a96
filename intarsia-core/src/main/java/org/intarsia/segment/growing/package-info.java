/**
 * What the marker-based segmenters share: markers, flooding and the joining of neighbours.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.segment.growing;

import org.jspecify.annotations.NullMarked;
