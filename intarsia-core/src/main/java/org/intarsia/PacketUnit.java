package org.intarsia;

/** The pieces that packets carry. */
public enum PacketUnit {
    /** One rectangle for each packet, which takes the fewest bytes. */
    RECTANGLES,
    /** Triangles of the picture's polygonised objects, with those of one object spread over many packets. */
    TRIANGLES,
    /** No pieces: the plain file under an erasure code. It is complete with two thirds of the packets, else lost. */
    FILE
}
