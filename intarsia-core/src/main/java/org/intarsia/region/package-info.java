/**
 * Partitions of a tile into connected regions.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.region;

import org.jspecify.annotations.NullMarked;
