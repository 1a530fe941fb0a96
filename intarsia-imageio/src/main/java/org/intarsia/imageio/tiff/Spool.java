package org.intarsia.imageio.tiff;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Holds a file until its header is known: in memory, and past a limit in a temporary file that closing removes. */
final class Spool extends OutputStream {
    private static final long MAX_HELD = 1 << 29;
    private static final int SHARE_OF_HEAP = 8;

    private final long limit;
    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private @Nullable SeekableByteChannel file;
    private OutputStream sink = start;

    Spool() {
        this(Math.min(MAX_HELD, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP));
    }

    Spool(long limit) {
        this.limit = limit;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value});
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        if (file == null && start.size() > limit) {
            file = Files.newByteChannel(
                    Files.createTempFile("intarsia", ".tif"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            sink = Channels.newOutputStream(file);
        }
        sink.write(bytes, from, length);
    }

    /** Passes everything on, with a header in the place of the first bytes. */
    void drain(byte[] header, OutputStream out) throws IOException {
        out.write(header);
        out.write(start.toByteArray(), header.length, start.size() - header.length);
        if (file != null) {
            Channels.newInputStream(file.position(0)).transferTo(out);
        }
    }

    @Override
    public void close() throws IOException {
        sink.close();
    }
}
