/**
 * The encoder of {@link org.intarsia.coder.stored}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.stored.search;

import org.jspecify.annotations.NullMarked;
