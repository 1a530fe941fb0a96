/**
 * Streams of packets of which any subset gives a picture. A packet holds one independently coded piece, symbols of an
 * erasure code for what all pieces share, and a few samples of the whole.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.packet;

import org.jspecify.annotations.NullMarked;
