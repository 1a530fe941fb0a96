package org.intarsia.format;

import org.intarsia.entropy.ByteSource;
import org.intarsia.tile.CodedTile;

/** A tagged run of bytes. Tags below {@link #PALETTE} are coder ids; from {@link #FIRST_OPTIONAL} on a reader may skip them. */
record Section(int tag, byte[] bytes, int from, int to) {
    static final int PALETTE = 64;
    static final int PARTS = 65;
    static final int SEAMS = 66;
    static final int FIRST_OPTIONAL = 128;
    static final int FIRST_METADATA = 128;
    static final int LAST_METADATA = 191;

    Section(int tag, byte[] payload) {
        this(tag, payload, 0, payload.length);
    }

    Section(CodedTile tile) {
        this(tile.coder().tag(), tile.payload());
    }

    ByteSource open() {
        return new ByteSource(bytes, from, to);
    }

    int length() {
        return to - from;
    }
}
