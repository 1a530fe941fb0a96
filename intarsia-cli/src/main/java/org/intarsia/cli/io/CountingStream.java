package org.intarsia.cli.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Counts the bytes that pass. */
final class CountingStream extends FilterOutputStream {
    private long count;

    private CountingStream(OutputStream stream) {
        super(stream);
    }

    /** Writes and flushes, and leaves the stream open. */
    static long sizeOf(Output.Content content, OutputStream stream) throws IOException {
        CountingStream counting = new CountingStream(stream);
        content.writeTo(counting);
        counting.flush();
        return counting.count;
    }

    @Override
    public void write(int value) throws IOException {
        out.write(value);
        count++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        count += length;
    }
}
