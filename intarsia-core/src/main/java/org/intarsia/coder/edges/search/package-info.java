/**
 * The encoder of {@link org.intarsia.coder.edges}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.edges.search;

import org.jspecify.annotations.NullMarked;
