/**
 * The encoder of {@link org.intarsia.coder.basis}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.basis.search;

import org.jspecify.annotations.NullMarked;
