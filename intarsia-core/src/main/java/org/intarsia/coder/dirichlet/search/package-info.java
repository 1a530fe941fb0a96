/**
 * The encoder of {@link org.intarsia.coder.dirichlet}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.dirichlet.search;

import org.jspecify.annotations.NullMarked;
