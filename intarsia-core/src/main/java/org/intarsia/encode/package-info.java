/**
 * Turns a picture into a file: its tiles, and the price of a bit that meets a target.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.encode;

import org.jspecify.annotations.NullMarked;
