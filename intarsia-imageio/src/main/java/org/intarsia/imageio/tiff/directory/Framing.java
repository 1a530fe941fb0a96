package org.intarsia.imageio.tiff.directory;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a file writes its numbers: the byte order, and whether offsets have BigTIFF's 64 bits. */
public record Framing(ByteOrder order, boolean big) {
    static final int CLASSIC_VERSION = 42;
    static final int BIG_VERSION = 43;

    public int headerBytes() {
        return 2 * offsetBytes();
    }

    /** The header of a file whose first directory is at this offset. */
    public byte[] header(long first) {
        byte mark = (byte) (order.equals(ByteOrder.LITTLE_ENDIAN) ? 'I' : 'M');
        ByteBuffer header = ByteBuffer.allocate(headerBytes()).order(order);
        header.put(mark).put(mark).putShort((short) (big ? BIG_VERSION : CLASSIC_VERSION));
        if (big) {
            header.putShort((short) Long.BYTES).putShort((short) 0);
        }
        putOffset(header, first);
        return header.array();
    }

    int offsetBytes() {
        return big ? Long.BYTES : Integer.BYTES;
    }

    int countBytes() {
        return big ? Long.BYTES : Short.BYTES;
    }

    int entryBytes() {
        return 2 * Short.BYTES + 2 * offsetBytes();
    }

    /** The size of a directory of this many entries, without the values that lie outside it. */
    int tableBytes(int entries) {
        return countBytes() + entries * entryBytes() + offsetBytes();
    }

    long offsetAt(ByteBuffer bytes, int at) {
        return big ? bytes.getLong(at) & Long.MAX_VALUE : Integer.toUnsignedLong(bytes.getInt(at));
    }

    void putOffset(ByteBuffer bytes, long offset) {
        if (big) {
            bytes.putLong(offset);
        } else {
            bytes.putInt((int) offset);
        }
    }
}
