package org.intarsia.imageio.plugin;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import javax.imageio.stream.ImageInputStream;

/** A range of an ImageIO stream as a channel, which closing leaves open. It moves the stream as it reads. */
final class StreamWindow implements SeekableByteChannel {
    private static final int PIECE_BYTES = 1 << 16;

    private final ImageInputStream stream;
    private final long start;
    private final long size;
    private long position;

    StreamWindow(ImageInputStream stream, long start, long size) {
        this.stream = stream;
        this.start = start;
        this.size = size;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        if (position >= size) {
            return -1;
        }
        byte[] piece = new byte[(int) Math.min(Math.min(PIECE_BYTES, target.remaining()), size - position)];
        if (stream.getStreamPosition() != start + position) {
            stream.seek(start + position);
        }
        int count = stream.read(piece);
        if (count > 0) {
            target.put(piece, 0, count);
            position += count;
        }
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public StreamWindow position(long value) {
        position = value;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public StreamWindow truncate(long length) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {}
}
