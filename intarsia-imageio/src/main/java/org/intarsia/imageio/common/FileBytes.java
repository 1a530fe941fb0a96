package org.intarsia.imageio.common;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.intarsia.IntarsiaException;

/** Reads a file at any place, through a buffer. */
public final class FileBytes {
    private static final int BUFFER_BYTES = 1 << 16;

    private final SeekableByteChannel channel;
    private final long size;
    private final ByteBuffer buffer;
    private long bufferStart;

    public FileBytes(SeekableByteChannel channel) throws IOException {
        this.channel = channel;
        size = channel.size();
        buffer = ByteBuffer.allocate((int) Math.min(size, BUFFER_BYTES)).limit(0);
    }

    public long size() {
        return size;
    }

    /** A copy of bytes that must all lie in the file. */
    public byte[] read(long at, int length) throws IOException {
        byte[] bytes = new byte[length];
        for (int done = 0; done < length; ) {
            ByteBuffer piece = view(at + done, length - done);
            int count = piece.remaining();
            piece.get(bytes, done, count);
            done += count;
        }
        return bytes;
    }

    /** From 1 to {@code most} bytes, which hold until the next call. */
    public ByteBuffer view(long at, int most) throws IOException {
        if (at < bufferStart || at >= bufferStart + buffer.limit()) {
            bufferStart = at;
            int count = channel.position(at).read(buffer.clear());
            buffer.flip();
            if (count <= 0) {
                throw new IntarsiaException("it is truncated");
            }
        }
        int offset = (int) (at - bufferStart);
        return buffer.slice(offset, Math.min(most, buffer.limit() - offset));
    }
}
