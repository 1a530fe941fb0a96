/**
 * Turns a quality of 1 to 100 into the price of a bit.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.encode.quality;

import org.jspecify.annotations.NullMarked;
