package org.intarsia.imageio.common;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/** A file in memory. Closing it does nothing. */
public final class MemoryChannel implements SeekableByteChannel {
    private static final int MAX_BYTES = Integer.MAX_VALUE - 8;

    private byte[] bytes;
    private int size;
    private long position;

    /** Makes an empty file. */
    public MemoryChannel() {
        this(new byte[0]);
    }

    /** Makes a file of these bytes, which are not copied. */
    public MemoryChannel(byte[] bytes) {
        this.bytes = bytes;
        size = bytes.length;
    }

    /** The whole file. It may be the very array that the channel works on. */
    public byte[] toArray() {
        return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
    }

    @Override
    public int read(ByteBuffer target) {
        if (position >= size) {
            return -1;
        }
        int count = (int) Math.min(target.remaining(), size - position);
        target.put(bytes, (int) position, count);
        position += count;
        return count;
    }

    @Override
    public int write(ByteBuffer source) throws IOException {
        int count = source.remaining();
        if (position > MAX_BYTES - count) {
            throw new IOException("more than 2 GiB cannot be held in memory");
        }
        int end = (int) position + count;
        if (end > bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_BYTES, Math.max(end, 2L * bytes.length)));
        }
        source.get(bytes, (int) position, count);
        position = end;
        size = Math.max(size, end);
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public MemoryChannel position(long newPosition) {
        if (newPosition < 0) {
            throw new IllegalArgumentException("a position cannot be negative");
        }
        position = newPosition;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public MemoryChannel truncate(long newSize) {
        if (newSize < size) {
            Arrays.fill(bytes, (int) newSize, size, (byte) 0);
            size = (int) newSize;
        }
        position = Math.min(position, newSize);
        return this;
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {}
}
