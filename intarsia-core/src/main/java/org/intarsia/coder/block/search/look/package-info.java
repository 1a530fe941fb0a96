/**
 * The tuned encoder's model of the eye: how much an error shows in each part of a tile.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.block.search.look;

import org.jspecify.annotations.NullMarked;
