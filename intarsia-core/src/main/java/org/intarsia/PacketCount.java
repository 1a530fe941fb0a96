package org.intarsia;

import org.intarsia.packet.PacketTally;

/** What became of a stream's packets. For a plain file every number is 0. Immutable. */
public final class PacketCount {
    private final PacketTally tally;

    PacketCount(PacketTally tally) {
        this.tally = tally;
    }

    /** Returns the bytes in one packet. */
    public int size() {
        return tally.size();
    }

    /** Returns the number that the picture was written as. */
    public int sent() {
        return tally.sent();
    }

    /** Returns the number of distinct, intact ones. */
    public int received() {
        return tally.received();
    }

    /** Returns the number that were damaged or cut short, and so count as lost. */
    public int damaged() {
        return tally.damaged();
    }

    /** Returns the number that were left out because they belong to another picture. */
    public int foreign() {
        return tally.foreign();
    }
}
