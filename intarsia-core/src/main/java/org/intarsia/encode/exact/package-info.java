/**
 * Chooses among the coders that keep every sample exact, or within a stated bound.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.encode.exact;

import org.jspecify.annotations.NullMarked;
