package org.intarsia.container;

import java.util.Arrays;

/** A file's bytes, from its first on. It is safe for many threads; a failing device is an UncheckedIOException. */
public interface RandomInput {
    static RandomInput of(byte[] bytes) {
        return new RandomInput() {
            @Override
            public long size() {
                return bytes.length;
            }

            @Override
            public byte[] read(long position, int length) {
                return length == bytes.length
                        ? bytes
                        : Arrays.copyOfRange(bytes, (int) position, (int) position + length);
            }
        };
    }

    long size();

    /** Bytes that lie within the size. The caller must not change them. */
    byte[] read(long position, int length);

    /** As many of these bytes as there are. */
    default byte[] readUpTo(long position, int length) {
        return read(position, (int) Math.min(length, size() - position));
    }
}
