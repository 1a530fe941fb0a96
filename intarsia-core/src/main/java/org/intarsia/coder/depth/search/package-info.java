/**
 * The encoder of {@link org.intarsia.coder.depth}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.depth.search;

import org.jspecify.annotations.NullMarked;
