/**
 * The encoder of {@link org.intarsia.coder.quick}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.quick.search;

import org.jspecify.annotations.NullMarked;
