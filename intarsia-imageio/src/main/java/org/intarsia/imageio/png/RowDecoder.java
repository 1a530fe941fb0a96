package org.intarsia.imageio.png;

import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.SampleBuffer;

/** Turns the data chunks of one PNG picture into samples. */
final class RowDecoder {
    /** No DEFLATE stream expands by more than this. */
    private static final long MAX_EXPANSION = 1032;

    /** Rows are inflated this many bytes at a time: few native calls, and still in the cache. */
    private static final int BAND_BYTES = 1 << 16;

    private static final int MAX_ROW_BYTES = 1 << 29;

    private record Pass(int left, int top, int stepX, int stepY) {}

    private static final List<Pass> PLAIN = List.of(new Pass(0, 0, 1, 1));
    private static final List<Pass> ADAM7 = List.of(
            new Pass(0, 0, 8, 8),
            new Pass(4, 0, 8, 8),
            new Pass(0, 4, 4, 8),
            new Pass(2, 0, 4, 4),
            new Pass(0, 2, 2, 4),
            new Pass(1, 0, 2, 2),
            new Pass(0, 1, 1, 2));

    private RowDecoder() {}

    /** Refuses a size that the data cannot possibly fill, before anything of that size is allocated. */
    static void checkEnoughData(PngHeader header, List<Chunk> data) throws IntarsiaException {
        long compressed = 0;
        for (Chunk chunk : data) {
            compressed += chunk.length();
        }
        if (header.rowBytes(header.width()) * header.height() > compressed * MAX_EXPANSION) {
            throw new IntarsiaException("the PNG has too little data for its size");
        }
    }

    static SampleBuffer decode(byte[] file, PngHeader header, List<Chunk> data) throws IntarsiaException {
        checkEnoughData(header, data);
        if (header.rowBytes(header.width()) > MAX_ROW_BYTES) {
            throw new IntarsiaException("the PNG's rows are too long");
        }
        SampleBuffer samples = new SampleBuffer(header.width(), header.height(), header.channels(), header.depth());
        try (ZlibSource source = new ZlibSource(file, data)) {
            for (Pass pass : header.interlaced() ? ADAM7 : PLAIN) {
                if (pass.left < header.width() && pass.top < header.height()) {
                    decodePass(source, header, pass, samples);
                }
            }
            // Reading on makes zlib verify its own checksum.
            source.read(new byte[1], 0, 1);
        }
        return samples;
    }

    private static void decodePass(ZlibSource source, PngHeader header, Pass pass, SampleBuffer samples)
            throws IntarsiaException {
        int width = (header.width() - pass.left - 1) / pass.stepX + 1;
        int height = (header.height() - pass.top - 1) / pass.stepY + 1;
        int channels = header.channels();
        int stride = (int) header.rowBytes(width) + 1;
        int bandRows = Math.min(height, BAND_BYTES / stride + 1);
        // The first row of the band is the last row of the band before.
        byte[] band = new byte[(bandRows + 1) * stride];
        SampleBuffer sparse = new SampleBuffer(pass.stepX == 1 ? 0 : width, 1, channels, header.depth());
        for (int first = 0; first < height; first += bandRows) {
            Request.checkInterruption();
            int rows = Math.min(bandRows, height - first);
            if (source.read(band, stride, rows * stride) < rows * stride) {
                throw new IntarsiaException("the PNG has too little data for its size");
            }
            for (int row = 0; row < rows; row++) {
                int at = (row + 1) * stride;
                int to = ((pass.top + (first + row) * pass.stepY) * header.width() + pass.left) * channels;
                Filters.undo(band, at, stride, header.pixelBytes());
                if (pass.stepX == 1) {
                    samples.unpack(band, at + 1, header.depth(), to, width * channels);
                } else {
                    sparse.unpack(band, at + 1, header.depth(), 0, width * channels);
                    spread(sparse, samples, to, pass.stepX);
                }
            }
            System.arraycopy(band, rows * stride, band, 0, stride);
        }
    }

    private static void spread(SampleBuffer row, SampleBuffer samples, int to, int step) {
        int channels = row.channels();
        for (int x = 0; x < row.width(); x++) {
            for (int c = 0; c < channels; c++) {
                samples.set(to + x * step * channels + c, row.get(x * channels + c));
            }
        }
    }
}
