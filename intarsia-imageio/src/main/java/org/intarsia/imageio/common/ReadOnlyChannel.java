package org.intarsia.imageio.common;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** A channel over anything of a known size that can be read at a position. */
public abstract class ReadOnlyChannel implements SeekableByteChannel {
    private static final int PIECE_BYTES = 1 << 16;

    private final long size;
    private long position;
    private boolean open = true;

    protected ReadOnlyChannel(long size) {
        this.size = size;
    }

    /** Fills the start of the array, and returns how much that was, or -1 at an early end. */
    protected abstract int read(long at, byte[] piece) throws IOException;

    @Override
    public final int read(ByteBuffer target) throws IOException {
        if (position >= size) {
            return -1;
        }
        byte[] piece = new byte[(int) Math.min(Math.min(PIECE_BYTES, target.remaining()), size - position)];
        int count = read(position, piece);
        if (count > 0) {
            target.put(piece, 0, count);
            position += count;
        }
        return count;
    }

    @Override
    public final long position() {
        return position;
    }

    @Override
    public final ReadOnlyChannel position(long value) {
        position = value;
        return this;
    }

    @Override
    public final long size() {
        return size;
    }

    @Override
    public final int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public final ReadOnlyChannel truncate(long length) {
        throw new NonWritableChannelException();
    }

    @Override
    public final boolean isOpen() {
        return open;
    }

    @Override
    public void close() throws IOException {
        open = false;
    }
}
