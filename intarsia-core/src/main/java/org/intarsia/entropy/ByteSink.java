package org.intarsia.entropy;

import java.util.Arrays;

/** A growing run of bytes; {@link ByteSource} reads it back. */
public final class ByteSink {
    private byte[] bytes = new byte[64];
    private int size;

    public int size() {
        return size;
    }

    public void writeByte(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
    }

    /** Four bytes, the most significant first. */
    public void writeInt(int value) {
        for (int shift = 24; shift >= 0; shift -= 8) {
            writeByte(value >>> shift);
        }
    }

    /** A non-negative number, seven bits to a byte, the least significant first. */
    public void writeVarint(int value) {
        int rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            writeByte(rest | 0x80);
        }
        writeByte(rest);
    }

    public void write(byte[] more) {
        reserve(more.length);
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
    }

    /** The bytes behind their length. */
    public void writeBlock(byte[] block) {
        writeVarint(block.length);
        write(block);
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    private void reserve(int count) {
        if (count > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, count), size + size / 2));
        }
    }
}
