package org.intarsia.packet;

/** What became of a packet. */
public enum PacketStatus {
    ACCEPTED,
    DUPLICATE,
    DAMAGED,
    FOREIGN
}
