/**
 * The encoders of {@link org.intarsia.coder.fast}, and their choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.fast.search;

import org.jspecify.annotations.NullMarked;
