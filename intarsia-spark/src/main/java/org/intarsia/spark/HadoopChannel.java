package org.intarsia.spark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.hadoop.fs.FSDataInputStream;

/** A file of a tree as a channel, so that an array is read in parts. */
final class HadoopChannel implements SeekableByteChannel {
    private final Tree tree;
    private final String name;
    private final FSDataInputStream in;
    private final long size;
    private final byte[] piece = new byte[1 << 16];
    private long position;
    private boolean open = true;

    HadoopChannel(Tree tree, String name, FSDataInputStream in, long size) {
        this.tree = tree;
        this.name = name;
        this.in = in;
        this.size = size;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        if (position >= size) {
            return -1;
        }
        int count = (int) Math.min(Math.min(piece.length, target.remaining()), size - position);
        tree.reading(name, () -> {
            if (in.getPos() != position) {
                in.seek(position);
            }
            // An end before the size that was listed is a broken connection, not a truncated picture.
            in.readFully(piece, 0, count);
            return count;
        });
        target.put(piece, 0, count);
        position += count;
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public HadoopChannel position(long value) {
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
    public HadoopChannel truncate(long length) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() throws IOException {
        open = false;
        tree.run(name, in::close);
    }
}
