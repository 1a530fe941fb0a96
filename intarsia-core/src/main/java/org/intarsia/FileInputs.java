package org.intarsia;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.intarsia.container.FileCopier;
import org.intarsia.container.RandomInput;
import org.jspecify.annotations.Nullable;

/** A coded file's bytes, wherever they lie. */
record FileInputs(RandomInput input, Closeable resource) {
    /** Fills an array from a position. */
    private interface Device {
        void read(long position, byte[] into) throws IOException;
    }

    static FileInputs of(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            try (InputStream stream = Files.newInputStream(path)) {
                return of(stream);
            }
        }
        // Opened this way first for its exceptions, which tell the cause.
        SeekableByteChannel channel = Files.newByteChannel(path);
        if (!path.getFileSystem().equals(FileSystems.getDefault())) {
            return new FileInputs(from(channel), channel);
        }
        channel.close();
        // An interrupt closes a channel for every thread that reads it, but not this.
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
        return new FileInputs(
                over(file.length(), (position, into) -> {
                    file.seek(position);
                    file.readFully(into);
                }),
                file);
    }

    /** Takes one file out of the stream. */
    static FileInputs of(InputStream stream) throws IOException {
        Spool spool = new Spool();
        try {
            FileCopier.copy(stream, spool);
            return new FileInputs(spool.input(), spool);
        } catch (IOException | RuntimeException failure) {
            spool.close();
            throw failure;
        }
    }

    /** From the channel's position to its end. */
    static RandomInput from(SeekableByteChannel channel) throws IOException {
        return from(channel, Math.max(0, channel.size() - channel.position()));
    }

    /** So many bytes from the channel's position. */
    static RandomInput from(SeekableByteChannel channel, long length) throws IOException {
        long start = channel.position();
        return over(length, (position, into) -> {
            channel.position(start + position);
            for (ByteBuffer buffer = ByteBuffer.wrap(into); buffer.hasRemaining(); ) {
                if (channel.read(buffer) < 0) {
                    throw new EOFException();
                }
            }
        });
    }

    private static RandomInput over(long size, Device device) {
        return new RandomInput() {
            @Override
            public long size() {
                return size;
            }

            @Override
            public synchronized byte[] read(long position, int length) {
                byte[] bytes = new byte[length];
                try {
                    device.read(position, bytes);
                } catch (EOFException shorter) {
                    throw new UncheckedIOException(
                            new IntarsiaException("it became shorter while it was read", shorter));
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
                return bytes;
            }
        };
    }

    /** Holds a small file in memory, and a large one in a temporary file that only its owner can read. */
    private static final class Spool extends OutputStream {
        private static final int MEMORY_BYTES = 1 << 24;

        private final ByteArrayOutputStream held = new ByteArrayOutputStream();
        private @Nullable SeekableByteChannel file;

        @Override
        public void write(int value) {
            held.write(value);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            held.write(bytes, from, length);
            if (held.size() > MEMORY_BYTES) {
                spill();
            }
        }

        RandomInput input() throws IOException {
            return file == null ? RandomInput.of(held.toByteArray()) : from(spill().position(0));
        }

        @Override
        public void close() throws IOException {
            if (file != null) {
                file.close();
            }
        }

        private SeekableByteChannel spill() throws IOException {
            if (file == null) {
                file = Files.newByteChannel(
                        Files.createTempFile("intarsia", ".ita"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            held.writeTo(Channels.newOutputStream(file));
            held.reset();
            return file;
        }
    }
}
