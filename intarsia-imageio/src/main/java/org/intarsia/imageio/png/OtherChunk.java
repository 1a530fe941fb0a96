package org.intarsia.imageio.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.intarsia.imageio.common.Bytes;

/** A chunk that is carried as it is, in {@link Kind#PNG_CHUNKS}. */
@SuppressWarnings("ArrayRecordComponent")
record OtherChunk(Place place, String name, byte[] body) {
    private static final int HEAD_BYTES = 9;
    private static final int NAME_BYTES = 4;

    /** Chunks that are not marked safe to copy, but whose meaning is known. */
    private static final Set<String> KNOWN = Set.of("bKGD", "hIST", "sPLT", "sCAL", "pCAL", "sTER");

    /** Where a chunk stood among the critical ones, which a copy must keep. Files store the position in this list. */
    enum Place {
        BEFORE_PALETTE,
        BEFORE_DATA,
        AFTER_DATA
    }

    static boolean isCarried(Chunk chunk) {
        return !chunk.isCritical() && (chunk.isSafeToCopy() || KNOWN.contains(chunk.name()));
    }

    /** The chunks of a block, as far as it is sound. */
    @SuppressWarnings("EnumOrdinal")
    static List<OtherChunk> listOf(byte[] block) {
        List<OtherChunk> chunks = new ArrayList<>();
        for (int at = 0; block.length - at >= HEAD_BYTES; ) {
            int start = at + HEAD_BYTES;
            int length = Bytes.integer(block, at + 1);
            String name = new String(block, start - NAME_BYTES, NAME_BYTES, ISO_8859_1);
            boolean sound = length >= 0 && length <= block.length - start && (block[at] & 0xFF) < Place.values().length;
            if (!sound || !Chunk.isName(name) || !isCarried(new Chunk(name, 0, length))) {
                break;
            }
            chunks.add(
                    new OtherChunk(Place.values()[block[at]], name, Arrays.copyOfRange(block, start, start + length)));
            at = start + length;
        }
        return chunks;
    }

    @SuppressWarnings("EnumOrdinal")
    byte[] toBytes() {
        return ByteBuffer.allocate(HEAD_BYTES + body.length)
                .put((byte) place.ordinal())
                .putInt(body.length)
                .put(Bytes.of(name))
                .put(body)
                .array();
    }

    /** Whether it can stand in a file of this colour type and depth, whose palette has so many colours. */
    boolean suits(PngHeader header, int colours) {
        return switch (name) {
            case "bKGD" -> header.indexed() ? body.length == 1 && (body[0] & 0xFF) < colours : isColourOf(header);
            case "hIST" -> colours > 0 && body.length == colours * Short.BYTES;
            default -> true;
        };
    }

    private boolean isColourOf(PngHeader header) {
        boolean fits = body.length == (header.isGrey() ? 1 : 3) * Short.BYTES;
        for (int at = 0; fits && at < body.length; at += Short.BYTES) {
            fits = Bytes.unsignedShort(body, at) >> header.depth() == 0;
        }
        return fits;
    }
}
