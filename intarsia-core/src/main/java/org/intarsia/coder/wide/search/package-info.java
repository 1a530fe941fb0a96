/**
 * The encoder of {@link org.intarsia.coder.wide}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.wide.search;

import org.jspecify.annotations.NullMarked;
