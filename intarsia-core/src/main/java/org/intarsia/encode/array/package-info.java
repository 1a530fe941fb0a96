/**
 * Turns an array into a file as its rows arrive: its groups and tiles, the narrowing of wide values, and a size or a
 * fidelity that is meant for the whole.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.encode.array;

import org.jspecify.annotations.NullMarked;
