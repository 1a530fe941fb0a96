/**
 * The encoder of {@link org.intarsia.coder.ranks}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.ranks.search;

import org.jspecify.annotations.NullMarked;
