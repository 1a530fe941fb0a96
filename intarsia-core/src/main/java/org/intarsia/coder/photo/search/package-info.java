/**
 * The encoder of {@link org.intarsia.coder.photo}, and its choices.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.coder.photo.search;

import org.jspecify.annotations.NullMarked;
