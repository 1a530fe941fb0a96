package org.intarsia.packet;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.container.Header;
import org.intarsia.picture.Layout;

/**
 * What all packets of a stream have in common. Packets belong together if their headers are equal.
 *
 * @param size the bytes in a packet
 * @param id a checksum of all that the stream carries
 * @param count the packets in the stream
 * @param sharedLength the bytes in the shared block
 */
public record StreamHeader(int size, int id, Scheme scheme, int count, int sharedLength) {
    /** No stream needs more than this many times the bytes of its raw samples, labels and metadata. */
    private static final long MAX_EXPANSION = 16;

    /** Room for a palette, and for a few packets of the largest size. */
    private static final long ALLOWANCE = 1 << 20;

    /** Throws unless the picture, and all the packets that a receiver may have to keep, are within the limits. */
    void checkLimits(long maxPixels, int maxMetadataBytes) {
        Layout layout = scheme.layout();
        Header.checkPixels(layout, maxPixels);
        long pixelBytes = ((long) layout.channels() * layout.bits() + Integer.SIZE) / Byte.SIZE;
        require(
                (long) count * size <= MAX_EXPANSION * (pixelBytes * layout.pixels() + maxMetadataBytes) + ALLOWANCE,
                "its " + count + " packets are over the limit for a picture of its size");
    }
}
