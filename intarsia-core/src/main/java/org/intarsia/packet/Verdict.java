package org.intarsia.packet;

/** What became of a packet. The names are those of the API's verdicts. */
public enum Verdict {
    ACCEPTED,
    DUPLICATE,
    DAMAGED,
    FOREIGN
}
