package org.intarsia.packet;

/**
 * The count of a stream's packets.
 *
 * @param size the bytes in each
 * @param sent those that the stream was written with
 * @param received the distinct intact ones
 */
public record PacketTally(int size, int sent, int received, int damaged, int foreign) {
    /** That of a plain file. */
    public static final PacketTally NONE = new PacketTally(0, 0, 0, 0, 0);
}
