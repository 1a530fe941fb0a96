package org.intarsia.imageio.webp.lossless;

import org.intarsia.IntarsiaException;

/** Reads bits, the lowest first. Past the end it reads zeros, and remembers that it did. */
final class BitReader {
    private final byte[] file;
    private final int end;
    private long at;
    private long window;
    private int held;

    BitReader(byte[] file, int start, int end) {
        this.file = file;
        this.at = start;
        this.end = end;
    }

    /** The next 24 bits or more, which stay unread. */
    int peek() {
        if (held < 24) {
            for (; held <= Long.SIZE - Byte.SIZE; held += Byte.SIZE, at++) {
                window |= at < end ? (file[(int) at] & 0xFFL) << held : 0;
            }
        }
        return (int) window;
    }

    /** Passes over bits that were peeked at. */
    void skip(int bits) {
        window >>>= bits;
        held -= bits;
    }

    int read(int bits) {
        int value = peek() & ((1 << bits) - 1);
        skip(bits);
        return value;
    }

    boolean flag() {
        return read(1) != 0;
    }

    void checkNotExhausted() throws IntarsiaException {
        if ((at - end) * Byte.SIZE > held) {
            throw new IntarsiaException("the WebP is truncated or damaged: its lossless data ends early");
        }
    }

    /** Fails for this cause, unless it comes of reading past the end. */
    void require(boolean holds, String cause) throws IntarsiaException {
        if (!holds) {
            checkNotExhausted();
            throw new IntarsiaException("the WebP is damaged: " + cause);
        }
    }
}
