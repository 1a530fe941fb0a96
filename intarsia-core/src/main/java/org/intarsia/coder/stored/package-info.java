/**
 * Samples packed as they are: the ceiling on any tile's size.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.stored;

import org.jspecify.annotations.NullMarked;
