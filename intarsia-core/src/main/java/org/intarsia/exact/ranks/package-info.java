/** Turns samples into ranks among the values that a tile uses, merging values where an error is allowed. */
@NullMarked
package org.intarsia.exact.ranks;

import org.jspecify.annotations.NullMarked;
