/**
 * The encoder of {@link org.intarsia.coder.fastdepth}.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.fastdepth.search;

import org.jspecify.annotations.NullMarked;
