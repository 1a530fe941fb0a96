package org.intarsia.imageio.tiff.raster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.tiff.directory.StoredDirectory;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.tiff.directory.TiffBytes;

/**
 * The JPEG of TIFF 6.0, section 22, which was withdrawn and which no two writers took alike. As in libtiff, the bytes
 * that JPEGInterchangeFormat points to and then all segments are taken as one stream, with tiles one above the other.
 * Whatever header that stream lacks is made from the page's fields.
 */
final class OldJpeg {
    private static final int MARK = 0xFF;
    private static final int BASELINE_FRAME = 0xC0;
    private static final int LAST_FRAME = 0xC3;
    private static final int HUFFMAN_TABLE = 0xC4;
    private static final int FIRST_RESTART = 0xD0;
    private static final int RESTARTS = 8;
    private static final int START = 0xD8;
    private static final int SCAN = 0xDA;
    private static final int QUANTISATION_TABLE = 0xDB;
    private static final int RESTART_INTERVAL = 0xDD;
    private static final int COEFFICIENTS = 64;
    private static final int CODE_LENGTHS = 16;
    private static final int BLOCK = 8;
    private static final int MAX_COMPONENTS = 4;
    private static final int MAX_SHORT = 0xFFFF;

    // Offsets in a frame header, from its marker.
    private static final int FRAME_HEIGHT = 5;
    private static final int FRAME_COMPONENTS = 10;

    private final Storage storage;
    private final StoredDirectory page;
    private final TiffBytes file;
    private final int components;
    private final ByteArrayOutputStream jpeg = new ByteArrayOutputStream();

    private OldJpeg(Storage storage) {
        this.storage = storage;
        page = storage.page();
        file = page.file().bytes();
        components = storage.pixel().channels();
    }

    /** False if each segment is a JPEG file of its own, as in the later scheme. */
    static boolean isOneStream(Storage storage) throws IOException {
        long[] offsets = storage.page().numbers(offsetsTag(storage.page()), 2);
        TiffBytes file = storage.page().file().bytes();
        if (offsets.length == 2 && file.holds(offsets[1], 2) && markerAt(file.read(offsets[1], 2), 0) == START) {
            return false;
        }
        Grid grid = storage.grid();
        if (storage.pixel().planar() || storage.pixel().channels() > MAX_COMPONENTS || grid.depth() > 1) {
            throw new IntarsiaException(
                    "a TIFF with old-style JPEG in planes, or of more than 4 channels, is not read");
        }
        if (grid.segmentWidth() > MAX_SHORT || stackedHeight(grid) > MAX_SHORT) {
            throw new IntarsiaException("the TIFF is larger than its old-style JPEG can be");
        }
        return true;
    }

    static byte[] assemble(Storage storage) throws IOException {
        return new OldJpeg(storage).assemble();
    }

    private byte[] assemble() throws IOException {
        byte[] stream = join();
        jpeg.writeBytes(new byte[] {(byte) MARK, (byte) START});
        byte[] frame = new byte[0];
        boolean hasInterval = false;
        int at = markerAt(stream, 0) == START ? 2 : 0;
        for (int marker; (marker = markerAt(stream, at)) > 0 && marker != SCAN; ) {
            boolean bare = marker == MARK || (marker >= FIRST_RESTART && marker <= START);
            int end = bare ? at + (marker == MARK ? 1 : 2) : segmentEnd(stream, at);
            if (marker >= BASELINE_FRAME && marker <= LAST_FRAME) {
                frame = Arrays.copyOfRange(stream, at, end);
            } else if (!bare) {
                jpeg.write(stream, at, end - at);
            }
            hasInterval |= marker == RESTART_INTERVAL;
            at = end;
        }
        if (frame.length == 0) {
            writeTables();
            frame = frameFromFields();
        }
        if (frame.length < FRAME_COMPONENTS + 3 * components) {
            throw new IntarsiaException("the TIFF's old-style JPEG is damaged");
        }
        // Some headers give the height of one strip.
        int height = Math.max(Bytes.unsignedShort(frame, FRAME_HEIGHT), (int) stackedHeight(storage.grid()));
        frame[FRAME_HEIGHT] = (byte) (height >> Byte.SIZE);
        frame[FRAME_HEIGHT + 1] = (byte) height;
        jpeg.writeBytes(frame);
        if (!hasInterval) {
            int interval = restartInterval(frame[FRAME_COMPONENTS + 1]);
            jpeg.writeBytes(segment(RESTART_INTERVAL, (byte) (interval >> Byte.SIZE), (byte) interval));
        }
        if (markerAt(stream, at) != SCAN) {
            writeScanHeader(frame);
        }
        jpeg.write(stream, at, stream.length - at);
        return jpeg.toByteArray();
    }

    /** The header and the segments, with a restart marker between two segments. */
    private byte[] join() throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        Grid grid = storage.grid();
        long[] offsets = page.numbers(offsetsTag(page), (long) grid.across() * grid.down());
        long[] lengths = page.numbers(page.has(Tag.TILE_BYTES) ? Tag.TILE_BYTES : Tag.STRIP_BYTES, offsets.length);
        stream.writeBytes(upTo(page.number(Tag.OLD_JPEG_STREAM, 0), page.number(Tag.OLD_JPEG_STREAM_BYTES, 0)));
        for (int i = 0; i < offsets.length && stream.size() <= 2 * file.size(); i++) {
            byte[] part = upTo(offsets[i], i < lengths.length ? lengths[i] : 0);
            int from = isRestart(part, 0) ? 2 : 0;
            stream.write(part, from, Math.max(from, part.length - (isRestart(part, part.length - 2) ? 2 : 0)) - from);
            if (i + 1 < offsets.length) {
                stream.writeBytes(new byte[] {(byte) MARK, (byte) (FIRST_RESTART + i % RESTARTS)});
            }
        }
        return stream.toByteArray();
    }

    /** Lengths are often missing or too large; then the rest of the file is meant. */
    private byte[] upTo(long offset, long length) throws IOException {
        if (offset == 0 || offset >= file.size()) {
            return new byte[0];
        }
        return file.read(offset, length == 0 || !file.holds(offset, length) ? file.size() - offset : length);
    }

    private void writeTables() throws IOException {
        for (int c = 0; c < components; c++) {
            byte[] steps = file.read(tableOffset(Tag.OLD_JPEG_QUANTISATION, c), COEFFICIENTS);
            jpeg.writeBytes(segment(QUANTISATION_TABLE, Bytes.join(new byte[] {(byte) c}, steps)));
            for (int ac = 0; ac < 2; ac++) {
                long offset = tableOffset(Tag.OLD_JPEG_DC_TABLES + ac, c);
                int length = CODE_LENGTHS;
                for (byte codes : file.read(offset, CODE_LENGTHS)) {
                    length += codes & 0xFF;
                }
                byte[] table = Bytes.join(new byte[] {(byte) ((ac << 4) | c)}, file.read(offset, length));
                jpeg.writeBytes(segment(HUFFMAN_TABLE, table));
            }
        }
    }

    /** A component without a table of its own has that of the one before. */
    private long tableOffset(int tag, int component) throws IOException {
        return Arrays.stream(page.numbers(tag, component + 1L))
                .filter(offset -> offset > 0)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new IntarsiaException("the TIFF's old-style JPEG has no tables"));
    }

    private byte[] frameFromFields() throws IOException {
        Subsampling luma = storage.photometric() == Tag.YCBCR ? Subsampling.of(page) : Subsampling.NONE;
        int width = storage.grid().segmentWidth();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(new byte[] {Byte.SIZE, 0, 0, (byte) (width >> Byte.SIZE), (byte) width, (byte) components});
        for (int c = 0; c < components; c++) {
            Subsampling factors = c == 0 ? luma : Subsampling.NONE;
            body.writeBytes(new byte[] {(byte) c, (byte) ((factors.across() << 4) | factors.down()), (byte) c});
        }
        return segment(BASELINE_FRAME, body.toByteArray());
    }

    private void writeScanHeader(byte[] frame) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.write(components);
        for (int c = 0; c < components; c++) {
            int table = frame[FRAME_COMPONENTS + 3 * c + 2];
            body.writeBytes(new byte[] {frame[FRAME_COMPONENTS + 3 * c], (byte) ((table << 4) | table)});
        }
        body.writeBytes(new byte[] {0, COEFFICIENTS - 1, 0});
        jpeg.writeBytes(segment(SCAN, body.toByteArray()));
    }

    /** Each segment starts afresh. */
    private int restartInterval(byte lumaFactors) throws IOException {
        Grid grid = storage.grid();
        if (page.count(offsetsTag(page)) < 2 || (grid.across() == 1 && grid.down() == 1)) {
            return page.number(Tag.OLD_JPEG_RESTART_INTERVAL, 0);
        }
        int across = components == 1 ? 1 : Math.max(1, (lumaFactors >> 4) & 0xF);
        int down = components == 1 ? 1 : Math.max(1, lumaFactors & 0xF);
        return Grid.ceilDiv(grid.segmentWidth(), BLOCK * across) * Grid.ceilDiv(grid.segmentHeight(), BLOCK * down);
    }

    private static long stackedHeight(Grid grid) {
        return grid.across() == 1 ? grid.height() : (long) grid.across() * grid.down() * grid.segmentHeight();
    }

    private static int offsetsTag(StoredDirectory page) {
        return page.has(Tag.TILE_OFFSETS) ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS;
    }

    private static boolean isRestart(byte[] bytes, int at) {
        return at >= 0 && markerAt(bytes, at) / RESTARTS == FIRST_RESTART / RESTARTS;
    }

    /** The marker here, or 0. */
    private static int markerAt(byte[] bytes, int at) {
        return at + 1 < bytes.length && bytes[at] == (byte) MARK ? bytes[at + 1] & 0xFF : 0;
    }

    private static int segmentEnd(byte[] stream, int at) throws IntarsiaException {
        if (at + 4 > stream.length || Bytes.unsignedShort(stream, at + 2) > stream.length - at - 2) {
            throw TiffBytes.truncated();
        }
        return at + 2 + Bytes.unsignedShort(stream, at + 2);
    }

    private static byte[] segment(int marker, byte... body) {
        int length = body.length + 2;
        return Bytes.join(new byte[] {(byte) MARK, (byte) marker, (byte) (length >> Byte.SIZE), (byte) length}, body);
    }
}
