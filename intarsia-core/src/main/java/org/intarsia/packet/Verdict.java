package org.intarsia.packet;

/** What became of a packet. */
public enum Verdict {
    ACCEPTED,
    DUPLICATE,
    DAMAGED,
    FOREIGN
}
