package org.intarsia.imageio.bmp;

import java.util.Arrays;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.Resolution;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/** Reads Windows and OS/2 bitmaps. */
public final class BmpReader {
    private static final int RGB = 3;
    private static final int RGBA = 4;
    private static final int V4_HEADER_BYTES = 108;

    /** Run-length data may skip 255 rows in four bytes, but no real file is mostly skips. */
    private static final long MAX_PIXELS_PER_RLE_BYTE = 1 << 14;

    private final byte[] file;
    private final BmpHeader header;
    private final Request request;
    private final int height;
    private final long stride;

    private BmpReader(byte[] file, Request request) throws IntarsiaException {
        this.file = file;
        this.request = request;
        header = new BmpHeader(file);
        request.checkSize(header.width, header.height, RGBA);
        height = (int) header.height;
        long rowBits = (long) header.width * header.depth;
        stride = (rowBits + Integer.SIZE - 1) / Integer.SIZE * Integer.BYTES;
        int stored = file.length - header.pixelOffset;
        // Some writers leave out the padding of the last row.
        if (header.isRunLength()
                ? (long) header.width * height > MAX_PIXELS_PER_RLE_BYTE * file.length
                : stride * (height - 1) + (rowBits + Byte.SIZE - 1) / Byte.SIZE > stored) {
            throw new IntarsiaException("the BMP is truncated: it has too little data for its size");
        }
    }

    public static Picture read(byte[] file, Request request) throws IntarsiaException {
        request.chooseAmong(1);
        BmpReader reader = new BmpReader(file, request);
        Metadata metadata = reader.metadata();
        return (reader.header.depth <= Byte.SIZE ? reader.readIndexed() : reader.readDirect()).withMetadata(metadata);
    }

    private Picture readIndexed() throws IntarsiaException {
        int[] palette = header.palette();
        SampleBuffer indices = new SampleBuffer(header.width, height, 1, header.depth);
        if (header.isRunLength()) {
            new RunLengths(file, header, indices).decode();
        } else {
            for (int y = 0; y < height; y++) {
                indices.unpack(file, rowStart(y), header.depth, y * header.width, header.width);
            }
        }
        // A palette of every grey in order is the only way that BMP has to say grey.
        return Arrays.equals(palette, SampleRange.greyRamp(header.depth))
                ? indices.toPicture()
                : indices.toPicture(palette);
    }

    private Picture readDirect() throws IntarsiaException {
        int[] masks = header.masks();
        if (header.compression == 0 && header.depth == Integer.SIZE && fourthByteIsAlpha()) {
            masks = Arrays.copyOf(masks, RGBA);
            masks[RGB] = 0xFF000000;
        }
        int bits = Arrays.stream(masks).anyMatch(mask -> Integer.bitCount(mask) > Byte.SIZE) ? Short.SIZE : Byte.SIZE;
        if (Arrays.stream(masks).anyMatch(mask -> Integer.bitCount(mask) != bits)) {
            request.tell(Notice.converted("the packed colours", bits + " bits a channel"));
        }
        SampleBuffer samples = new SampleBuffer(header.width, height, masks.length, bits);
        int[] row = new int[header.width];
        for (int y = 0; y < height; y++) {
            Request.checkInterruption();
            readRow(y, row);
            for (int c = 0; c < masks.length; c++) {
                int shift = Integer.numberOfTrailingZeros(masks[c]);
                long from = Math.max(1, masks[c] >>> shift);
                long to = SampleRange.fullScale(bits);
                for (int x = 0; x < row.length; x++) {
                    int value = (row[x] & masks[c]) >>> shift;
                    samples.set(
                            (y * row.length + x) * masks.length + c,
                            from == to ? value : (int) ((value * to + from / 2) / from));
                }
            }
        }
        return samples.toPicture();
    }

    /** The format calls it unused, yet Pillow and OpenCV keep alpha there. Unless it is all 0 or all 255, it is kept. */
    private boolean fourthByteIsAlpha() {
        int some = 0;
        int all = -1;
        for (int i = 0; i < header.width * height; i++) {
            some |= file[header.pixelOffset + RGBA * i + RGB];
            all &= file[header.pixelOffset + RGBA * i + RGB];
        }
        if (some != 0 && header.field(BmpLayout.MASKS + RGB * Integer.BYTES) == 0xFF000000) {
            return true;
        }
        if (some != 0 && all != -1) {
            request.tell(Notice.converted("the BMP's unused fourth byte", "alpha, since it holds something"));
        }
        return some != 0 && all != -1;
    }

    private void readRow(int y, int[] row) {
        int at = rowStart(y);
        for (int x = 0; x < row.length; x++) {
            row[x] = 0;
            for (int shift = 0; shift < header.depth; shift += Byte.SIZE) {
                row[x] |= (file[at++] & 0xFF) << shift;
            }
        }
    }

    private int rowStart(int y) {
        return (int) (header.pixelOffset + stride * (header.topDown ? y : height - 1 - y));
    }

    private Metadata metadata() throws IntarsiaException {
        MetadataCollector found = new MetadataCollector(request);
        found.addResolution(
                header.field(BmpLayout.X_RESOLUTION), header.field(BmpLayout.Y_RESOLUTION), Resolution.Unit.METRE);
        if (header.headerBytes < V4_HEADER_BYTES) {
            return found.metadata();
        }
        if (header.headerBytes >= BmpLayout.V5_HEADER_BYTES
                && Bytes.matches(file, BmpLayout.COLOUR_SPACE, BmpLayout.EMBEDDED_PROFILE)) {
            long start = BmpLayout.HEADER + Integer.toUnsignedLong(header.field(BmpLayout.PROFILE_OFFSET));
            long end = start + Integer.toUnsignedLong(header.field(BmpLayout.PROFILE_SIZE));
            if (end > file.length) {
                throw new IntarsiaException("the BMP is truncated");
            }
            found.add(Metadata.Kind.ICC_PROFILE, file, (int) start, (int) end);
        } else if (Bytes.matches(file, BmpLayout.COLOUR_SPACE, BmpLayout.LINKED_PROFILE)
                || (header.field(BmpLayout.COLOUR_SPACE) == 0 && header.field(BmpLayout.END_POINTS) != 0)) {
            request.tell(Notice.dropped("the BMP's colour space", "only an embedded profile is kept"));
        }
        return found.metadata();
    }
}
