package org.intarsia.container;

import java.util.List;
import java.util.zip.CRC32;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;

/** A byte block and its CRC-32, the unit of a version 2 file. The checksum covers the block's place in the file too. */
record CheckedBlock(byte[] bytes) {
    static final int HEAD = 0;
    static final int FIRST_CHUNK = 1;
    static final int INDEX = -1;
    static final int CHECKSUM_BYTES = 4;

    /** What {@link #lengthAt} gives for a block that does not end inside the file. */
    static final int CUT_SHORT = -1;

    private static final int LONGEST_VARINT = 5;

    static CheckedBlock of(byte[] body, int number) {
        ByteSink sink = new ByteSink();
        sink.writeBlock(body);
        sink.writeInt(checksum(sink.toArray(), sink.size()) ^ number);
        return new CheckedBlock(sink.toArray());
    }

    /** All the bytes of the block that starts here. */
    static int lengthAt(RandomInput input, long position) {
        ByteSource source = new ByteSource(input.readUpTo(position, LONGEST_VARINT));
        try {
            long length = (long) source.readVarint() + source.position() + CHECKSUM_BYTES;
            return length <= Math.min(input.size() - position, Layout.MAX_SAMPLES) ? (int) length : CUT_SHORT;
        } catch (BadDataException broken) {
            return CUT_SHORT;
        }
    }

    static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    boolean isIntact(int number) {
        int end = bytes.length - CHECKSUM_BYTES;
        return end > 0 && new ByteSource(bytes, end, bytes.length).readInt() == (checksum(bytes, end) ^ number);
    }

    ByteSource body() {
        return new ByteSource(bytes, 0, bytes.length - CHECKSUM_BYTES).readBlock();
    }

    List<Section> sections() {
        return Section.readAll(bytes, body());
    }
}
