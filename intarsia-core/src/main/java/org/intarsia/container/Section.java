package org.intarsia.container;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Payload;

/** A tagged run of bytes. Tags below {@link #PALETTE} are coder ids; from {@link #FIRST_OPTIONAL} on a reader may skip them. */
public record Section(int tag, byte[] bytes, int from, int to) {
    public static final int PALETTE = 64;
    public static final int PARTS = 65;
    public static final int SEAMS = 66;
    public static final int ARRAY = 67;
    public static final int FRAMES = 68;
    public static final int VALUE_MAP = 69;
    public static final int SHORT_GROUP = 70;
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

    /** With its tag and its length. */
    public int storedLength() {
        int lengthBits = Integer.SIZE - Integer.numberOfLeadingZeros(length() | 1);
        return 1 + (lengthBits + 6) / 7 + length();
    }

    public boolean isRequired() {
        return tag < FIRST_OPTIONAL;
    }

    /** The error for a section that has no meaning where it stands. */
    public BadDataException unexpected() {
        return new BadDataException(
                tag < PALETTE
                        ? "it has the wrong number of tiles"
                        : "it has a section of kind " + tag + ", which needs a newer version of Intarsia");
    }

    static void writeAll(ByteSink sink, List<Section> sections) {
        for (Section section : sections) {
            sink.writeByte(section.tag);
            sink.writeBlock(section.open().read(section.length()));
        }
    }

    /** Reads sections to the end of a source over these bytes. */
    static List<Section> readAll(byte[] bytes, ByteSource source) {
        List<Section> sections = new ArrayList<>();
        while (source.remaining() > 0) {
            int tag = source.readByte();
            int from = source.readBlock().position();
            sections.add(new Section(tag, bytes, from, source.position()));
        }
        return sections;
    }
}
