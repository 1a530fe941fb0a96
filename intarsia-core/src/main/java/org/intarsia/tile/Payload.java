package org.intarsia.tile;

/** A coder's bytes for one tile, where nobody needs to see what they decode to. */
public record Payload(CoderId coder, byte[] bytes) {
    public Payload(CodedTile tile) {
        this(tile.coder(), tile.payload());
    }

    /** The shorter of the two; this one if they are equal. */
    public Payload orShorter(Payload other) {
        return other.bytes.length < bytes.length ? other : this;
    }
}
