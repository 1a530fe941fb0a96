/**
 * The float coder's strong model: a mixture of smooth predictors, planar facets and repeats.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.coder.floats.mixture;

import org.jspecify.annotations.NullMarked;
