/**
 * The encoder of {@link org.intarsia.coder.labels}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.labels.search;

import org.jspecify.annotations.NullMarked;
