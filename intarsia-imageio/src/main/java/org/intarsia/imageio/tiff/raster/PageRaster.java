package org.intarsia.imageio.tiff.raster;

import java.io.IOException;
import java.nio.ByteOrder;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.compression.SegmentRows;
import org.intarsia.imageio.tiff.raster.BandCache.BandKey;
import org.intarsia.imageio.tiff.raster.BandCache.Cursor;

/**
 * Reads regions of one page. A segment is decoded in bands of rows, so that memory does not grow with it: a whole
 * gigapixel picture may be one strip.
 */
public final class PageRaster {
    private static final int BAND_BYTES = 1 << 20;
    private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

    /** A scan holds little, but it takes time, and a sparse page may declare any size in a few bytes. */
    private static final int SCANS_PAST_THE_LIMIT = 256;

    /** A rectangle of one slice. */
    public record Region(int z, int x, int y, int width, int height) {}

    /** Takes the samples of some whole rows. */
    public interface Visitor {
        void accept(byte[] samples) throws IOException;
    }

    private final Storage storage;
    private final Request request;
    private final Grid grid;
    private final PixelFormat pixel;
    private final SegmentDecoder decoder;
    private final BandCache cache;
    private final byte[] emptyPixel;
    private final long sliceBytes;
    private final int segmentPixelBytes;
    private final long bandRows;

    /**
     * Checks the list of segments.
     *
     * @param sliceBytes the step to each further slice that follows the page without a directory of its own, or 0
     * @param emptyPixel what fills a segment that the writer left out
     */
    public PageRaster(Storage storage, long sliceBytes, byte[] emptyPixel, BandCache cache, Request request)
            throws IOException {
        this.storage = storage;
        this.emptyPixel = emptyPixel;
        this.cache = cache;
        this.request = request;
        grid = storage.grid();
        pixel = storage.pixel();
        segmentPixelBytes = pixel.segmentChannels() * pixel.type().bytes();
        request.checkSize(Math.min(grid.width(), grid.segmentWidth()), 1, 1);
        if (grid.segmentWidth()
                > MAX_ARRAY / segmentPixelBytes / storage.subsampling().down() / 2) {
            throw new IntarsiaException("a row of the TIFF is more than one Java array holds");
        }
        decoder = SegmentDecoder.of(storage, request);
        this.sliceBytes = sliceBytes;
        bandRows = Math.max(1, BAND_BYTES / (grid.segmentWidth() * segmentPixelBytes));
    }

    /** The samples of a region: interleaved, each in its type's bytes with the lowest first. */
    public byte[] read(Region region) throws IOException {
        long pixels = (long) region.width * region.height;
        if (pixels > MAX_ARRAY / emptyPixel.length) {
            throw new IntarsiaException(
                    "it is " + region.width + "x" + region.height + ", more than one Java array holds");
        }
        byte[] samples = new byte[(int) pixels * emptyPixel.length];
        int right = region.x + region.width;
        int bottom = region.y + region.height;
        for (int y = region.y, rows; y < bottom; y += rows) {
            rows = Math.min(bottom - y, grid.segmentHeight() - y % grid.segmentHeight());
            for (int x = region.x, columns; x < right; x += columns) {
                columns = Math.min(right - x, grid.segmentWidth() - x % grid.segmentWidth());
                for (int plane = 0; plane < pixel.planes(); plane++) {
                    readPart(plane, new Region(region.z, x, y, columns, rows), region, samples);
                }
            }
        }
        return samples;
    }

    /** Reads the first slice from top to bottom. */
    public void scan(Visitor visitor) throws IOException {
        request.checkSize(grid.width(), 1, emptyPixel.length);
        if ((long) grid.width() * grid.height() / SCANS_PAST_THE_LIMIT
                > request.limits().maxPixels()) {
            request.checkSize(grid.width(), grid.height(), 1);
        }
        for (int top = 0, rows; top < grid.height(); top += rows) {
            rows = Math.min(grid.height() - top, Math.max(1, BAND_BYTES / grid.width()));
            visitor.accept(read(new Region(0, 0, top, grid.width(), rows)));
        }
    }

    /** Reads the part of a region that lies in one segment. */
    private void readPart(int plane, Region part, Region region, byte[] samples) throws IOException {
        int z = sliceBytes > 0 ? 0 : part.z;
        int segment = grid.segmentAt(plane, z, part.x, part.y);
        int inPixel = plane * segmentPixelBytes;
        int to = ((part.y - region.y) * region.width + part.x - region.x) * emptyPixel.length + inPixel;
        int stride = region.width * emptyPixel.length;
        if (decoder.isSparse(segment)) {
            for (int y = 0; y < part.height; y++) {
                copy(emptyPixel, inPixel, 0, samples, to + y * stride, part.width);
            }
            return;
        }
        int columns = grid.columnsOf(segment);
        long first = (long) (z % grid.segmentDepth()) * grid.segmentHeight() + part.y % grid.segmentHeight();
        long end = first + part.height;
        for (long row = first; row < end; ) {
            long top = row - row % bandRows;
            long bottom = Math.min(top + bandRows, grid.rowsOf(segment));
            BandKey key = new BandKey(storage.page().offset(), part.z * sliceBytes, segment, top / bandRows);
            byte[] band = cache.band(key);
            if (band == null) {
                band = decode(key, top, bottom);
                if (top < first || bottom > end || part.width < columns) {
                    cache.put(key, band, band.length);
                }
            }
            for (; row < Math.min(bottom, end); row++) {
                int from = ((int) (row - top) * columns + part.x % grid.segmentWidth()) * segmentPixelBytes;
                copy(band, from, segmentPixelBytes, samples, to + (int) (row - first) * stride, part.width);
            }
        }
    }

    private void copy(byte[] source, int from, int step, byte[] samples, int to, int pixels) {
        if (step == emptyPixel.length) {
            System.arraycopy(source, from, samples, to, pixels * step);
            return;
        }
        for (int b = 0; b < segmentPixelBytes; b++) {
            for (int i = 0; i < pixels; i++) {
                samples[to + i * emptyPixel.length + b] = source[from + i * step + b];
            }
        }
    }

    private byte[] decode(BandKey key, long top, long bottom) throws IOException {
        BandKey cursorKey = new BandKey(key.page(), key.shift(), key.segment(), BandKey.CURSOR);
        Cursor cursor = cache.take(cursorKey);
        if (cursor != null && cursor.row() > top) {
            cursor.rows().close();
            cursor = null;
        }
        if (cursor == null) {
            cursor = decoder.open(key.segment(), key.shift(), top);
        }
        SegmentRows rows = cursor.rows();
        boolean kept = false;
        try {
            byte[] band = unpack(cursor, grid.columnsOf(key.segment()), top, bottom);
            if (bottom == grid.rowsOf(key.segment())) {
                rows.finish();
            } else if (!decoder.seeks()) {
                cache.put(cursorKey, new Cursor(rows, bottom), decoder.footprint());
                kept = true;
            }
            return band;
        } finally {
            if (!kept) {
                rows.close();
            }
        }
    }

    private byte[] unpack(Cursor cursor, int columns, long top, long bottom) throws IOException {
        byte[] band = new byte[(int) (bottom - top) * columns * segmentPixelBytes];
        byte[] row = new byte[(int) pixel.rowBytes(grid.segmentWidth())];
        boolean highByteFirst = storage.page().file().framing().order().equals(ByteOrder.BIG_ENDIAN);
        for (long y = cursor.row(); y < bottom; y++) {
            Request.checkInterruption();
            cursor.rows().next(row);
            if (y >= top) {
                if (pixel.bits() % Byte.SIZE == 0) {
                    storage.predictor().undo(row, pixel.bits() / Byte.SIZE, pixel.segmentChannels(), highByteFirst);
                }
                int at = (int) (y - top) * columns * segmentPixelBytes;
                Packing.unpack(row, pixel, columns * pixel.segmentChannels(), band, at);
            }
        }
        return band;
    }
}
