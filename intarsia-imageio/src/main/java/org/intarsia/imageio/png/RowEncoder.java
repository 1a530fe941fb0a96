package org.intarsia.imageio.png;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.SampleBuffer;

/** Filters and compresses rows into IDAT chunks. It favours speed: one filter serves the whole picture. */
final class RowEncoder {
    private static final int CHUNK_BYTES = 1 << 16;

    /** The last of zlib's levels without lazy matching, which on long runs is several times slower. */
    private static final int LEVEL = 3;

    private static final int PROBES = 1024;
    private static final double FLAT_SHARE = 0.8;

    private final Deflater deflater;
    private final OutputStream out;
    private final byte[] chunk = new byte[CHUNK_BYTES];
    private int filled;

    private RowEncoder(Deflater deflater, OutputStream out) {
        this.deflater = deflater;
        this.out = out;
    }

    static void encode(SampleBuffer samples, PngHeader header, OutputStream out) throws IOException {
        Deflater deflater = new Deflater(LEVEL);
        try {
            new RowEncoder(deflater, out).encodeRows(samples, header);
        } finally {
            deflater.end();
        }
    }

    private void encodeRows(SampleBuffer samples, PngHeader header) throws IOException {
        int filter = chooseFilter(samples, header);
        int rowSamples = header.width() * header.channels();
        byte[] row = new byte[Math.toIntExact(header.rowBytes(header.width()))];
        byte[] above = new byte[row.length];
        byte[] filtered = new byte[row.length + 1];
        for (int y = 0; y < header.height(); y++) {
            Request.checkInterruption();
            samples.pack(y * rowSamples, rowSamples, header.depth(), row, 0);
            Filters.apply(filter, row, above, header.pixelBytes(), filtered);
            deflater.setInput(filtered);
            while (!deflater.needsInput()) {
                drain();
            }
            byte[] spare = above;
            above = row;
            row = spare;
        }
        deflater.finish();
        while (!deflater.finished()) {
            drain();
        }
        Chunk.write(out, "IDAT", chunk, filled);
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
