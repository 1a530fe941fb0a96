/**
 * The encoder of {@link org.intarsia.coder.rbf}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.rbf.search;

import org.jspecify.annotations.NullMarked;
