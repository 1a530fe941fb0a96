package org.intarsia.packet;

/**
 * What all packets of a stream have in common. Packets belong together if their headers are equal.
 *
 * @param size the bytes in a packet
 * @param id a checksum of all that the stream carries
 * @param count the packets in the stream
 * @param sharedLength the bytes in the shared block
 */
record StreamHeader(int size, int id, Scheme scheme, int count, int sharedLength) {}
