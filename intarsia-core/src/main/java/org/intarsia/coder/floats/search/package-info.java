/**
 * The encoder of {@link org.intarsia.coder.floats}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.floats.search;

import org.jspecify.annotations.NullMarked;
