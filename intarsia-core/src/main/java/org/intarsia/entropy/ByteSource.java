package org.intarsia.entropy;

import java.util.Arrays;

/** A cursor over untrusted bytes: reading past the end is a {@link BadDataException}. */
public final class ByteSource {
    private final byte[] bytes;
    private final int end;
    private int position;

    public ByteSource(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public ByteSource(byte[] bytes, int from, int end) {
        this.bytes = bytes;
        this.position = from;
        this.end = end;
    }

    /** The offset of the next byte in the underlying array. */
    public int position() {
        return position;
    }

    public int remaining() {
        return end - position;
    }

    /** A second cursor at the same place. */
    public ByteSource copy() {
        return new ByteSource(bytes, position, end);
    }

    public int readByte() {
        need(1);
        return bytes[position++] & 0xFF;
    }

    /** The next byte, or zero for ever once the bytes have run out. */
    public int readByteOrZero() {
        return position < end ? bytes[position++] & 0xFF : 0;
    }

    public int readInt() {
        need(Integer.BYTES);
        int at = position;
        position += Integer.BYTES;
        return bytes[at] << 24 | (bytes[at + 1] & 0xFF) << 16 | (bytes[at + 2] & 0xFF) << 8 | (bytes[at + 3] & 0xFF);
    }

    public int readVarint() {
        long value = 0;
        for (int shift = 0; shift < 35; shift += 7) {
            int next = readByte();
            value |= (long) (next & 0x7F) << shift;
            if (next < 0x80 && value <= Integer.MAX_VALUE) {
                return (int) value;
            }
        }
        throw new BadDataException("a number before byte " + position + " is too large");
    }

    public byte[] read(int count) {
        need(count);
        position += count;
        return Arrays.copyOfRange(bytes, position - count, position);
    }

    /** Steps over the next bytes and returns a cursor on them alone. */
    public ByteSource slice(int count) {
        need(count);
        position += count;
        return new ByteSource(bytes, position - count, position);
    }

    /** Reads what {@link ByteSink#writeBlock} wrote. */
    public ByteSource readBlock() {
        return slice(readVarint());
    }

    private void need(int count) {
        if (count < 0 || count > end - position) {
            throw new BadDataException("truncated: the data ends early, at byte " + end);
        }
    }
}
