package org.intarsia.imageio.tiff;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Deflater;
import org.intarsia.ArrayLayout;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.compression.Compression;
import org.intarsia.imageio.tiff.directory.Directory;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.tiff.raster.Grid;
import org.intarsia.imageio.tiff.raster.Packing;
import org.intarsia.imageio.tiff.raster.PixelFormat;

/** Writes pages' samples as Deflate strips, or as tiles if a page is large, and counts the bytes of the file. */
final class SegmentWriter implements Closeable {
    private static final int STRIP_BYTES = 1 << 18;
    private static final int TILE_SIDE = 256;
    private static final long MIN_TILED_PIXELS = 1 << 26;

    /** A row of tiles is held whole. */
    private static final long MAX_TILE_ROW_BYTES = 1 << 25;

    /** Gives whole rows of a frame, from the top down. */
    interface Bands {
        byte[] read(int top, int rows) throws IOException;
    }

    /** Where a page's segments were written. */
    record Placement(Grid grid, boolean tiled, long[] offsets, long[] lengths) {
        void describe(Directory page) {
            page.putShorts(Tag.COMPRESSION, Compression.DEFLATE_CODE);
            page.putLongs(tiled ? Tag.TILE_HEIGHT : Tag.ROWS_PER_STRIP, grid.segmentHeight());
            page.putLongs(tiled ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS, offsets);
            page.putLongs(tiled ? Tag.TILE_BYTES : Tag.STRIP_BYTES, lengths);
            if (tiled) {
                page.putLongs(Tag.TILE_WIDTH, grid.segmentWidth());
            }
        }
    }

    private final OutputStream out;
    private final boolean highByteFirst;
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final byte[] buffer = new byte[1 << 16];
    private long position;

    SegmentWriter(OutputStream out, ByteOrder order) {
        this.out = out;
        highByteFirst = order.equals(ByteOrder.BIG_ENDIAN);
    }

    /** Whether a page is so large that viewers would rather fetch a part of it. */
    static boolean prefersTiles(ArrayLayout layout) {
        return (long) layout.width() * layout.height() > MIN_TILED_PIXELS
                && layout.width() > TILE_SIDE
                && (long) layout.width() * TILE_SIDE * layout.pixelBytes() <= MAX_TILE_ROW_BYTES;
    }

    long position() {
        return position;
    }

    void write(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }

    Placement write(PageForm form, boolean tiled, Bands bands) throws IOException {
        int width = form.layout().width();
        int height = form.layout().height();
        PixelFormat pixel = form.pixel();
        int stripRows = (int)
                Math.min(height, STRIP_BYTES / ((long) width * form.layout().pixelBytes()) + 1);
        Grid grid = new Grid(width, height, 1, tiled ? TILE_SIDE : width, tiled ? TILE_SIDE : stripRows, 1);
        int count = Math.multiplyExact(grid.across() * grid.down(), pixel.planes());
        Placement placement = new Placement(grid, tiled, new long[count], new long[count]);
        int rowBytes = Math.toIntExact(pixel.rowBytes(grid.segmentWidth()));
        byte[] segment = new byte[rowBytes * grid.segmentHeight()];
        for (int down = 0; down < grid.down(); down++) {
            int top = down * grid.segmentHeight();
            int rows = Math.min(grid.segmentHeight(), height - top);
            byte[] samples = form.conversion().apply(bands.read(top, rows));
            for (int part = 0; part < pixel.planes() * grid.across(); part++) {
                Request.checkInterruption();
                int plane = part / grid.across();
                int left = part % grid.across() * grid.segmentWidth();
                int columns = Math.min(grid.segmentWidth(), width - left);
                if (rows < grid.segmentHeight() || columns < grid.segmentWidth()) {
                    Arrays.fill(segment, (byte) 0);
                }
                for (int y = 0; y < rows; y++) {
                    int first = (y * width + left) * pixel.channels() + plane;
                    Packing.pack(
                            samples,
                            first,
                            pixel.planes(),
                            columns * pixel.segmentChannels(),
                            pixel,
                            highByteFirst,
                            segment,
                            y * rowBytes);
                }
                int index = (plane * grid.down() + down) * grid.across() + part % grid.across();
                placement.offsets[index] = position;
                deflate(segment, tiled ? segment.length : rows * rowBytes);
                placement.lengths[index] = position - placement.offsets[index];
            }
        }
        return placement;
    }

    @Override
    public void close() {
        deflater.end();
    }

    private void deflate(byte[] bytes, int length) throws IOException {
        deflater.reset();
        deflater.setInput(bytes, 0, length);
        deflater.finish();
        while (!deflater.finished()) {
            int count = deflater.deflate(buffer);
            out.write(buffer, 0, count);
            position += count;
        }
    }
}
