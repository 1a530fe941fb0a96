/**
 * The encoder of {@link org.intarsia.coder.smooth}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.smooth.search;

import org.jspecify.annotations.NullMarked;
