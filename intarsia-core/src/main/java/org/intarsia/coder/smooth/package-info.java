/**
 * The piecewise-smooth coder, after Ausbeck: a partition, and a polynomial over each region.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.smooth;

import org.jspecify.annotations.NullMarked;
