/**
 * The encoder of {@link org.intarsia.coder.relief}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.relief.search;

import org.jspecify.annotations.NullMarked;
