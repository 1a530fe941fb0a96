package org.intarsia.imageio.bmp;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Set;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.SampleRange;

/**
 * What the headers of a bitmap say, in any of their versions: OS/2's of 12 and 16 to 64 bytes, and Windows's of 40, 52,
 * 56, 108 and 124.
 */
final class BmpHeader {
    private static final int CORE_HEADER_BYTES = 12;
    private static final int SHORTEST_OS2_BYTES = 16;
    private static final int OS2_HEADER_BYTES = 64;
    private static final int RGB_MASKS_HEADER_BYTES = 52;
    private static final int RGBA_MASKS_HEADER_BYTES = 56;
    private static final int RGB = 3;
    private static final int RGBA = 4;
    private static final Set<Integer> DEPTHS = Set.of(1, 2, 4, 8, 16, 24, 32);

    final int headerBytes;
    final int width;
    final long height;
    final boolean topDown;
    final int depth;
    final int compression;
    final int pixelOffset;

    private final byte[] file;

    /** The fields that a short header lacks read as 0. */
    private final ByteBuffer fields;

    BmpHeader(byte[] file) throws IntarsiaException {
        this.file = file;
        ByteBuffer whole = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        if (file.length < BmpLayout.HEADER + CORE_HEADER_BYTES) {
            throw new IntarsiaException("the BMP is truncated");
        }
        headerBytes = whole.getInt(BmpLayout.HEADER);
        if (headerBytes != CORE_HEADER_BYTES && headerBytes < SHORTEST_OS2_BYTES) {
            throw new IntarsiaException("the BMP's header is damaged");
        }
        pixelOffset = whole.getInt(BmpLayout.PIXEL_OFFSET);
        if (pixelOffset < 0 || pixelOffset >= file.length || headerBytes > file.length - BmpLayout.HEADER) {
            throw new IntarsiaException("the BMP is truncated");
        }
        if (pixelOffset < BmpLayout.HEADER + headerBytes) {
            throw new IntarsiaException("the BMP's header is damaged");
        }
        fields = ByteBuffer.allocate(BmpLayout.HEADER + BmpLayout.V5_HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(file, 0, BmpLayout.HEADER + Math.min(headerBytes, BmpLayout.V5_HEADER_BYTES));
        boolean core = headerBytes == CORE_HEADER_BYTES;
        width = core ? fields.getChar(BmpLayout.WIDTH) : field(BmpLayout.WIDTH);
        long rows = core ? fields.getChar(BmpLayout.CORE_HEIGHT) : field(BmpLayout.HEIGHT);
        height = Math.abs(rows);
        topDown = rows < 0;
        depth = fields.getChar(core ? BmpLayout.CORE_DEPTH : BmpLayout.DEPTH);
        compression = field(BmpLayout.COMPRESSION);
        checkCompression();
    }

    int field(int at) {
        return fields.getInt(at);
    }

    boolean isRunLength() {
        return compression == BmpLayout.RLE8 || compression == BmpLayout.RLE4;
    }

    /** The colours between the headers and the pixels. */
    int[] palette() throws IntarsiaException {
        int entryBytes = headerBytes == CORE_HEADER_BYTES ? RGB : RGBA;
        int start = BmpLayout.HEADER + headerBytes;
        int used = field(BmpLayout.COLOURS_USED);
        int[] colours = new int
                [Math.min(used > 0 && used < 1 << depth ? used : 1 << depth, (pixelOffset - start) / entryBytes)];
        if (colours.length == 0) {
            throw new IntarsiaException("the BMP's palette is missing");
        }
        for (int i = 0; i < colours.length; i++) {
            int at = start + i * entryBytes;
            colours[i] = 0xFF000000 | (file[at + 2] & 0xFF) << 16 | (file[at + 1] & 0xFF) << 8 | (file[at] & 0xFF);
        }
        return colours;
    }

    /** The bits of red, green, blue and, if the header declares it, alpha, in a pixel of 16 bits or more. */
    int[] masks() throws IntarsiaException {
        if (compression == 0) {
            return depth == Short.SIZE ? new int[] {0x7C00, 0x3E0, 0x1F} : new int[] {0xFF0000, 0xFF00, 0xFF};
        }
        // They lie in the same place whether they are part of the header or follow it.
        boolean alpha = compression == BmpLayout.ALPHA_BIT_FIELDS || headerBytes >= RGBA_MASKS_HEADER_BYTES;
        int[] masks = new int[alpha ? RGBA : RGB];
        if (pixelOffset < BmpLayout.MASKS + masks.length * Integer.BYTES) {
            throw new IntarsiaException("the BMP's bit fields are missing");
        }
        ByteBuffer.wrap(file)
                .order(ByteOrder.LITTLE_ENDIAN)
                .position(BmpLayout.MASKS)
                .asIntBuffer()
                .get(masks);
        for (int c = 0; c < masks.length; c++) {
            masks[c] &= SampleRange.fullScale(depth);
            int field = masks[c] >>> Integer.numberOfTrailingZeros(masks[c]);
            if ((field & (field + 1)) != 0) {
                throw new IntarsiaException("the BMP's bit fields are damaged");
            }
            if (Integer.bitCount(field) > Short.SIZE) {
                throw new IntarsiaException("a BMP with more than 16 bits in a channel is not read");
            }
        }
        return alpha && masks[RGB] == 0 ? Arrays.copyOf(masks, RGB) : masks;
    }

    private void checkCompression() throws IntarsiaException {
        boolean os2 = headerBytes <= OS2_HEADER_BYTES
                && headerBytes != BmpLayout.BASIC_HEADER_BYTES
                && headerBytes != RGB_MASKS_HEADER_BYTES
                && headerBytes != RGBA_MASKS_HEADER_BYTES;
        if (os2 && (compression == BmpLayout.BIT_FIELDS || compression == BmpLayout.JPEG)) {
            throw new IntarsiaException("OS/2's Huffman and 24-bit run-length BMP are not read");
        }
        if (compression == BmpLayout.JPEG || compression == BmpLayout.PNG) {
            throw new IntarsiaException("a BMP that wraps a JPEG or PNG is not read");
        }
        if (!DEPTHS.contains(depth)) {
            throw new IntarsiaException("a BMP of " + depth + " bits a pixel is not read");
        }
        boolean suits =
                switch (compression) {
                    case 0 -> true;
                    case BmpLayout.RLE8 -> depth == Byte.SIZE;
                    case BmpLayout.RLE4 -> depth == Byte.SIZE / 2;
                    case BmpLayout.BIT_FIELDS, BmpLayout.ALPHA_BIT_FIELDS -> depth > Byte.SIZE;
                    default -> false;
                };
        if (!suits) {
            throw new IntarsiaException("the BMP's compression is unknown, or does not suit its depth");
        }
    }
}
