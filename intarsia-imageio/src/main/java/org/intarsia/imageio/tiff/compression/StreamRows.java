package org.intarsia.imageio.tiff.compression;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.InflaterInputStream;
import org.intarsia.IntarsiaException;

/** Rows cut from a stream of bytes, for the schemes that know nothing of rows. */
public final class StreamRows implements SegmentRows {
    private interface Step<T> {
        T run() throws IOException;
    }

    private final Compression compression;
    private final InputStream stream;

    /** Opens a strip or tile that has at most {@code capacity} bytes when it is decompressed; the first are needed. */
    public StreamRows(Compression compression, SegmentBytes stored, long needed, long capacity) throws IOException {
        this.compression = compression;
        stream = guarded(() -> switch (compression) {
            case LZW -> new Lzw(stored);
            case PACKBITS -> new PackBits(stored);
            case DEFLATE -> new InflaterInputStream(stored);
            case LZMA -> Lzma.open(stored);
            case ZSTANDARD -> Zstandard.open(stored, needed, capacity);
            default -> stored;
        });
    }

    @Override
    public void next(byte[] row) throws IOException {
        if (guarded(() -> stream.readNBytes(row, 0, row.length)) < row.length) {
            throw compression.endsEarly();
        }
    }

    @Override
    public void finish() throws IOException {
        if (compression == Compression.DEFLATE || compression == Compression.LZMA) {
            guarded(() -> {
                try {
                    return stream.read();
                } catch (EOFException unclosed) {
                    // Some writers never close the stream. Every sample has arrived.
                    return -1;
                }
            });
        }
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private <T> T guarded(Step<T> step) throws IOException {
        try {
            return step.run();
        } catch (IntarsiaException named) {
            throw named;
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (EOFException early) {
            throw compression.endsEarly();
        } catch (IOException | RuntimeException fault) {
            throw new IntarsiaException(String.valueOf(compression.damaged().getMessage()), fault);
        } catch (NoClassDefFoundError absent) {
            String library = compression == Compression.LZMA ? "org.tukaani:xz" : "io.airlift:aircompressor";
            throw new IntarsiaException("reading it needs " + library + " on the class path", absent);
        }
    }
}
