package org.intarsia.packet;

import org.intarsia.entropy.BadDataException;

/** What the pieces of a stream are. */
public enum PieceUnit {
    RECTANGLES(0),
    TRIANGLES(1),
    /** There are no pieces: the shared block is the whole file. */
    FILE(2);

    private final int tag;

    PieceUnit(int tag) {
        this.tag = tag;
    }

    int tag() {
        return tag;
    }

    static PieceUnit byTag(int tag) {
        for (PieceUnit unit : values()) {
            if (unit.tag == tag) {
                return unit;
            }
        }
        throw new BadDataException("its packets need a newer version of Intarsia");
    }
}
