/**
 * The encoder of {@link org.intarsia.coder.block}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.block.search;

import org.jspecify.annotations.NullMarked;
