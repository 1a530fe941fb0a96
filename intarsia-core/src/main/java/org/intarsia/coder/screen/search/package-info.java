/**
 * The encoder of {@link org.intarsia.coder.screen}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.screen.search;

import org.jspecify.annotations.NullMarked;
