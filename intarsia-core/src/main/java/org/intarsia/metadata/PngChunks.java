package org.intarsia.metadata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** The block of a PNG's text and other chunks: for each a byte for its place, then its length, name and body. */
public final class PngChunks {
    private static final int HEAD_BYTES = 9;
    private static final int NAME_AT = 5;

    /** Chunks that hold positions, sizes or counts of pixels, and text that repeats EXIF or may hold a thumbnail. */
    private static final List<String> GEOMETRIC =
            List.of("oFFs", "sCAL", "hIST", "sTER", "caNv", "vpAg", "exif:", "Raw profile type");

    private PngChunks() {}

    /** The block without the chunks that are only true of the whole picture, the way up that it was stored. */
    public static byte[] withoutGeometry(byte[] block) {
        String text = new String(block, ISO_8859_1);
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        int at = 0;
        while (block.length - at >= HEAD_BYTES) {
            int length = ByteBuffer.wrap(block).getInt(at + 1);
            if (length < 0 || length > block.length - at - HEAD_BYTES) {
                break;
            }
            if (!isGeometric(text, at)) {
                kept.write(block, at, HEAD_BYTES + length);
            }
            at += HEAD_BYTES + length;
        }
        kept.write(block, at, block.length - at);
        return kept.toByteArray();
    }

    private static boolean isGeometric(String block, int at) {
        boolean textual = block.startsWith("Xt", at + NAME_AT + 2);
        for (String start : GEOMETRIC) {
            if (block.startsWith(start, textual ? at + HEAD_BYTES : at + NAME_AT)) {
                return true;
            }
        }
        return false;
    }
}
