package org.intarsia.container;

import org.intarsia.entropy.ByteSource;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Payload;

/** A tagged run of bytes. Tags below {@link #PALETTE} are coder ids; from {@link #FIRST_OPTIONAL} on a reader may skip them. */
public record Section(int tag, byte[] bytes, int from, int to) {
    public static final int PALETTE = 64;
    public static final int PARTS = 65;
    public static final int SEAMS = 66;
    static final int FIRST_OPTIONAL = 128;
    public static final int FIRST_METADATA = 128;
    static final int LAST_METADATA = 191;

    public Section(int tag, byte[] payload) {
        this(tag, payload, 0, payload.length);
    }

    public Section(CodedTile tile) {
        this(tile.coder().tag(), tile.payload());
    }

    public Section(Payload payload) {
        this(payload.coder().tag(), payload.bytes());
    }

    public ByteSource open() {
        return new ByteSource(bytes, from, to);
    }

    public int length() {
        return to - from;
    }
}
