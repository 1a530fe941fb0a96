/**
 * Turns samples into ranks among the values that a tile uses, merging values where an error is allowed.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.ranks;

import org.jspecify.annotations.NullMarked;
