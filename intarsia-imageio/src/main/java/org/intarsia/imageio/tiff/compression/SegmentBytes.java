package org.intarsia.imageio.tiff.compression;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.intarsia.imageio.tiff.directory.TiffBytes;

/**
 * The stored bytes of a strip or tile. A failure of the file is unchecked here, so that it passes through a
 * decompressor without being taken for damage.
 */
public final class SegmentBytes extends InputStream {
    private static final int BUFFER_BYTES = 1 << 15;

    private final TiffBytes file;
    private final long start;
    private final long length;
    private final boolean lowBitFirst;
    private final byte[] buffer;
    private long fetched;
    private int at;
    private int held;

    public SegmentBytes(TiffBytes file, long start, long length, boolean lowBitFirst) {
        this.file = file;
        this.start = start;
        this.length = length;
        this.lowBitFirst = lowBitFirst;
        buffer = new byte[(int) Math.min(length, BUFFER_BYTES)];
    }

    @Override
    public int read() {
        return at < held || fill() ? buffer[at++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int from, int wanted) {
        if (at == held && !fill()) {
            return wanted == 0 ? 0 : -1;
        }
        int given = Math.min(wanted, held - at);
        System.arraycopy(buffer, at, target, from, given);
        at += given;
        return given;
    }

    /** One of the first bytes, or -1, before any has been read. */
    int peek(int index) {
        return (held > 0 || fill()) && index < held ? buffer[index] & 0xFF : -1;
    }

    private boolean fill() {
        at = 0;
        held = (int) Math.min(buffer.length, length - fetched);
        try {
            file.read(start + fetched, buffer, 0, held);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        fetched += held;
        for (int i = 0; lowBitFirst && i < held; i++) {
            buffer[i] = (byte) (Integer.reverse(buffer[i]) >>> (Integer.SIZE - Byte.SIZE));
        }
        return held > 0;
    }
}
