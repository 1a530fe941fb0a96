package org.intarsia.imageio.tiff.directory;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.FileBytes;

/** The bytes of a file, at offsets and lengths that the file itself states and that are checked first. */
public final class TiffBytes {
    private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

    private final FileBytes file;

    public TiffBytes(SeekableByteChannel channel) throws IOException {
        file = new FileBytes(channel);
    }

    public static IntarsiaException truncated() {
        return new IntarsiaException("the TIFF is truncated");
    }

    public long size() {
        return file.size();
    }

    public boolean holds(long position, long length) {
        return position >= 0 && length >= 0 && position <= size() - length;
    }

    public byte[] read(long position, long length) throws IOException {
        if (!holds(position, length)) {
            throw truncated();
        }
        if (length > MAX_ARRAY) {
            throw new IntarsiaException("a part of the TIFF is larger than one Java array holds");
        }
        byte[] bytes = new byte[(int) length];
        read(position, bytes, 0, bytes.length);
        return bytes;
    }

    public void read(long position, byte[] target, int at, int length) throws IOException {
        if (!holds(position, length)) {
            throw truncated();
        }
        for (int done = 0; done < length; ) {
            ByteBuffer piece = file.view(position + done, length - done);
            int count = piece.remaining();
            piece.get(target, at + done, count);
            done += count;
        }
    }
}
