package org.intarsia.imageio.png;

import java.io.IOException;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.FileBytes;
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

    private final ZlibSource source;
    private final PngHeader header;
    private final int stride;

    /** Its first row is the last row of the band before. */
    private final byte[] band;

    private int unread;
    private int held;
    private int taken;

    /** Decodes the rows of a picture, or of one pass of it, whose size the header gives. */
    RowDecoder(ZlibSource source, PngHeader header) {
        this.source = source;
        this.header = header;
        stride = (int) header.rowBytes(header.width()) + 1;
        unread = header.height();
        band = new byte[(Math.min(unread, BAND_BYTES / stride + 1) + 1) * stride];
    }

    /** Refuses a size that the data cannot possibly fill, before anything of that size is allocated. */
    static void checkEnoughData(PngHeader header, List<Chunk> data) throws IntarsiaException {
        long compressed = 0;
        for (Chunk chunk : data) {
            compressed += chunk.length();
        }
        if (header.rowBytes(header.width()) > compressed * MAX_EXPANSION / header.height()) {
            throw new IntarsiaException("the PNG has too little data for its size");
        }
        if (header.rowBytes(header.width()) > MAX_ROW_BYTES) {
            throw new IntarsiaException("the PNG's rows are too long");
        }
    }

    static SampleBuffer decode(FileBytes file, PngHeader header, List<Chunk> data) throws IOException {
        checkEnoughData(header, data);
        SampleBuffer samples = new SampleBuffer(header.width(), header.height(), header.channels(), header.depth());
        try (ZlibSource source = new ZlibSource(file, data)) {
            for (Pass pass : header.interlaced() ? ADAM7 : PLAIN) {
                if (pass.left < header.width() && pass.top < header.height()) {
                    decodePass(source, header, pass, samples);
                }
            }
            source.checkEnd();
        }
        return samples;
    }

    /** Puts the next row into the samples from this index on. */
    void next(SampleBuffer samples, int index) throws IOException {
        if (taken == held) {
            Request.checkInterruption();
            System.arraycopy(band, held * stride, band, 0, stride);
            held = Math.min(band.length / stride - 1, unread);
            unread -= held;
            taken = 0;
            if (source.read(band, stride, held * stride) < held * stride) {
                throw new IntarsiaException("the PNG has too little data for its size");
            }
        }
        int at = ++taken * stride;
        Filters.undo(band, at, stride, header.pixelBytes());
        samples.unpack(band, at + 1, header.depth(), index, header.width() * header.channels());
    }

    private static void decodePass(ZlibSource source, PngHeader header, Pass pass, SampleBuffer samples)
            throws IOException {
        int width = (header.width() - pass.left - 1) / pass.stepX + 1;
        int height = (header.height() - pass.top - 1) / pass.stepY + 1;
        RowDecoder rows = new RowDecoder(source, header.withSize(width, height));
        SampleBuffer sparse = new SampleBuffer(pass.stepX == 1 ? 0 : width, 1, header.channels(), header.depth());
        for (int row = 0; row < height; row++) {
            int to = ((pass.top + row * pass.stepY) * header.width() + pass.left) * header.channels();
            if (pass.stepX == 1) {
                rows.next(samples, to);
            } else {
                rows.next(sparse, 0);
                spread(sparse, samples, to, pass.stepX);
            }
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
