/**
 * Chooses and writes the code of a partition, simplifies contours to polygons, and prices changes to them.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.contour.search;

import org.jspecify.annotations.NullMarked;
