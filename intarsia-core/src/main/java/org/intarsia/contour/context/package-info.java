/**
 * The context code: cracks in the order of their contours, each decision predicted by a fitted network.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.contour.context;

import org.jspecify.annotations.NullMarked;
