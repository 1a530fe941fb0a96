package org.intarsia.imageio.raw;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.intarsia.IntarsiaException;

/** Bytes that can be read at any place. */
public interface Storage {
    /** Fills part of an array, or throws. */
    void read(long at, byte[] target, int from, int length) throws IOException;

    default byte[] read(long at, int length) throws IOException {
        byte[] bytes = new byte[length];
        read(at, bytes, 0, length);
        return bytes;
    }

    /** The bytes from {@code start} on. */
    default Storage after(long start) {
        return (at, target, from, length) -> read(start + at, target, from, length);
    }

    static Storage of(SeekableByteChannel channel) {
        // A file channel copies through a native buffer as large as the request.
        int piece = 1 << 20;
        return (at, target, from, length) -> {
            channel.position(at);
            for (int done = 0; done < length; ) {
                int count = channel.read(ByteBuffer.wrap(target, from + done, Math.min(piece, length - done)));
                if (count < 0) {
                    throw new IntarsiaException("it is truncated");
                }
                done += count;
            }
        };
    }
}
