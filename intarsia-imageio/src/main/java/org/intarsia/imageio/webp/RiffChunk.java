package org.intarsia.imageio.webp;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Bytes;

/** A chunk of a RIFF file: its name, and where its body lies. */
record RiffChunk(String name, byte[] file, int start, int end) {
    private static final int NAME_BYTES = 4;
    private static final int HEADER_BYTES = 8;

    /** The chunk whose header is at {@code offset}, and which must end by {@code limit}. */
    static RiffChunk at(byte[] file, int offset, int limit) throws IntarsiaException {
        int start = offset + HEADER_BYTES;
        int length = start > limit ? -1 : Integer.reverseBytes(Bytes.integer(file, offset + NAME_BYTES));
        if (length < 0 || length > limit - start) {
            throw new IntarsiaException("the WebP is truncated");
        }
        return new RiffChunk(
                new String(file, offset, NAME_BYTES, StandardCharsets.ISO_8859_1), file, start, start + length);
    }

    static Optional<RiffChunk> first(List<RiffChunk> chunks, String name) {
        return chunks.stream().filter(chunk -> chunk.name.equals(name)).findFirst();
    }

    /** The chunks inside this one, after some bytes of its own. */
    List<RiffChunk> children(int skipped) throws IntarsiaException {
        List<RiffChunk> chunks = new ArrayList<>();
        addChildren(skipped, chunks);
        return chunks;
    }

    /** Adds the chunks inside this one. If one is cut short, the list has those before it. */
    void addChildren(int skipped, List<RiffChunk> chunks) throws IntarsiaException {
        for (int offset = start + skipped; offset < end; ) {
            RiffChunk chunk = at(file, offset, end);
            chunks.add(chunk);
            offset = chunk.end + (chunk.end - chunk.start) % 2;
        }
    }

    /** A little-endian number in the body. */
    int number(int offset, int bytes) throws IntarsiaException {
        if (offset + bytes > end - start) {
            throw new IntarsiaException("the WebP is damaged at byte " + start);
        }
        int value = 0;
        for (int i = bytes - 1; i >= 0; i--) {
            value = (value << Byte.SIZE) | (file[start + offset + i] & 0xFF);
        }
        return value;
    }
}
