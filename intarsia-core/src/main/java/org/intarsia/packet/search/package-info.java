/**
 * Cuts a picture into pieces, and divides the bytes of a stream between them and their protection.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.packet.search;

import org.jspecify.annotations.NullMarked;
