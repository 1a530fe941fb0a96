/**
 * Chooses among the lossy coders.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.encode.lossy;

import org.jspecify.annotations.NullMarked;
