/**
 * Chooses the partition of a tile at any price of a bit.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.partition.search;

import org.jspecify.annotations.NullMarked;
