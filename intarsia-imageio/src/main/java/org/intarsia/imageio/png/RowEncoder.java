package org.intarsia.imageio.png;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.SampleBuffer;

/** Filters and compresses rows into IDAT chunks. It favours speed: one filter serves a whole band. */
final class RowEncoder implements AutoCloseable {
    private static final int CHUNK_BYTES = 1 << 16;

    /** The last of zlib's levels without lazy matching, which on long runs is several times slower. */
    private static final int LEVEL = 3;

    private static final int PROBES = 1024;
    private static final double FLAT_SHARE = 0.8;

    private final Deflater deflater = new Deflater(LEVEL);
    private final PngHeader header;
    private final OutputStream out;
    private final byte[] chunk = new byte[CHUNK_BYTES];
    private final byte[] filtered;
    private byte[] row;
    private byte[] above;
    private int filled;

    RowEncoder(PngHeader header, OutputStream out) {
        this.header = header;
        this.out = out;
        row = new byte[Math.toIntExact(header.rowBytes(header.width()))];
        above = new byte[row.length];
        filtered = new byte[row.length + 1];
    }

    /** Takes the next band of rows. */
    void add(SampleBuffer band) throws IOException {
        int filter = chooseFilter(band, header);
        int rowSamples = header.width() * header.channels();
        for (int y = 0; y < band.height(); y++) {
            Request.checkInterruption();
            band.pack(y * rowSamples, rowSamples, header.depth(), row, 0);
            Filters.apply(filter, row, above, header.pixelBytes(), filtered);
            deflater.setInput(filtered);
            while (!deflater.needsInput()) {
                drain();
            }
            byte[] spare = above;
            above = row;
            row = spare;
        }
    }

    void finish() throws IOException {
        deflater.finish();
        while (!deflater.finished()) {
            drain();
        }
        Chunk.write(out, "IDAT", chunk, filled);
    }

    @Override
    public void close() {
        deflater.end();
    }

    private void drain() throws IOException {
        if (filled == chunk.length) {
            Chunk.write(out, "IDAT", chunk);
            filled = 0;
        }
        filled += deflater.deflate(chunk, filled, chunk.length - filled);
    }

    /** Masks and drawings mostly repeat the row above; other samples are predicted, unless they are indices or packed. */
    private static int chooseFilter(SampleBuffer samples, PngHeader header) {
        int stride = header.width() * header.channels();
        long span = (long) samples.count() - stride;
        int repeats = 0;
        for (int probe = 0; probe < PROBES && span > 0; probe++) {
            // The square of the probe's number keeps the probes out of any one column.
            int at = (int) ((span * probe / PROBES + (long) probe * probe) % span);
            repeats += samples.get(at) == samples.get(at + stride) ? 1 : 0;
        }
        if (repeats > FLAT_SHARE * PROBES) {
            return Filters.UP;
        }
        return header.indexed() || header.depth() < Byte.SIZE ? Filters.NONE : Filters.PAETH;
    }
}
