package org.intarsia.imageio.png;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.FileBytes;

/** The IHDR chunk. */
record PngHeader(int width, int height, int depth, int channels, boolean indexed, boolean interlaced) {
    static final String SIGNATURE = "\211PNG\r\n\032\n";

    private static final int LENGTH = 13;
    private static final int GREY = 0;
    private static final int RGB = 2;
    private static final int INDEXED = 3;
    private static final int GREY_ALPHA = 4;
    private static final int RGBA = 6;

    static PngHeader parse(FileBytes file, Chunk chunk) throws IOException {
        if (!chunk.is("IHDR") || chunk.length() != LENGTH) {
            throw new IntarsiaException("its PNG header is missing");
        }
        byte[] body = chunk.body(file, LENGTH);
        int depth = body[8] & 0xFF;
        int type = body[9] & 0xFF;
        int channels =
                switch (type) {
                    case GREY, INDEXED -> 1;
                    case GREY_ALPHA -> 2;
                    case RGB -> 3;
                    case RGBA -> 4;
                    default -> throw new IntarsiaException("PNG has no colour type " + type);
                };
        if (Integer.bitCount(depth) != 1 || depth < (channels == 1 ? 1 : 8) || depth > (type == INDEXED ? 8 : 16)) {
            throw new IntarsiaException("PNG colour type " + type + " has no depth of " + depth + " bits");
        }
        int interlace = body[12] & 0xFF;
        if (body[10] != 0 || body[11] != 0 || interlace > 1) {
            throw new IntarsiaException("its PNG header names an unknown compression, filter or interlace method");
        }
        int width = Bytes.integer(body, 0);
        int height = Bytes.integer(body, 4);
        if (width < 1 || height < 1) {
            throw new IntarsiaException("it declares an impossible size, " + Integer.toUnsignedString(width) + "x"
                    + Integer.toUnsignedString(height));
        }
        return new PngHeader(width, height, depth, channels, type == INDEXED, interlace == 1);
    }

    byte[] toBytes() {
        int type = indexed ? INDEXED : new int[] {GREY, GREY_ALPHA, RGB, RGBA}[channels - 1];
        return ByteBuffer.allocate(LENGTH)
                .putInt(width)
                .putInt(height)
                .put((byte) depth)
                .put((byte) type)
                .put(LENGTH - 1, (byte) (interlaced ? 1 : 0))
                .array();
    }

    PngHeader withSize(int newWidth, int newHeight) {
        return new PngHeader(newWidth, newHeight, depth, channels, indexed, interlaced);
    }

    boolean isGrey() {
        return !indexed && channels < 3;
    }

    /** The distance to the byte that filters call the left neighbour. */
    int pixelBytes() {
        return Math.max(1, channels * depth / Byte.SIZE);
    }

    long rowBytes(int pixels) {
        return ((long) pixels * channels * depth + Byte.SIZE - 1) / Byte.SIZE;
    }
}
