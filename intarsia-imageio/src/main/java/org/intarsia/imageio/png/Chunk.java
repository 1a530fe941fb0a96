package org.intarsia.imageio.png;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Bytes;

/** A PNG chunk: its name, and where its body lies in the file. */
record Chunk(String name, int start, int end) {
    private static final int FIELD = 4;

    /** The chunks before IEND, each checked against its checksum. */
    static List<Chunk> listOf(byte[] file) throws IntarsiaException {
        if (!Bytes.matches(file, 0, PngHeader.SIGNATURE)) {
            throw new IntarsiaException("its PNG signature is damaged");
        }
        List<Chunk> chunks = new ArrayList<>();
        Chunk chunk = at(file, PngHeader.SIGNATURE.length());
        do {
            chunks.add(chunk);
            chunk = at(file, chunk.end + FIELD);
        } while (!chunk.is("IEND"));
        return chunks;
    }

    private static Chunk at(byte[] file, int offset) throws IntarsiaException {
        int room = file.length - offset - 3 * FIELD;
        int length = room < 0 ? -1 : Bytes.integer(file, offset);
        if (length < 0 || length > room) {
            throw new IntarsiaException("the PNG is truncated");
        }
        int start = offset + 2 * FIELD;
        for (int i = start - FIELD; i < start; i++) {
            if (file[i] < 0 || !Character.isLetter(file[i])) {
                throw new IntarsiaException("the PNG is damaged at byte " + i);
            }
        }
        String name = new String(file, start - FIELD, FIELD, StandardCharsets.ISO_8859_1);
        CRC32 checksum = new CRC32();
        checksum.update(file, start - FIELD, FIELD + length);
        if ((int) checksum.getValue() != Bytes.integer(file, start + length)) {
            throw new IntarsiaException("the PNG's " + name + " chunk has a wrong checksum");
        }
        return new Chunk(name, start, start + length);
    }

    static void write(OutputStream out, String name, byte[] body) throws IOException {
        write(out, name, body, body.length);
    }

    static void write(OutputStream out, String name, byte[] body, int length) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(length + 3 * FIELD);
        chunk.putInt(length).put(Bytes.of(name)).put(body, 0, length);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), FIELD, FIELD + length);
        out.write(chunk.putInt((int) checksum.getValue()).array());
    }

    boolean is(String wanted) {
        return name.equals(wanted);
    }

    /** Whether the picture cannot be read without understanding this chunk. */
    boolean isCritical() {
        return Character.isUpperCase(name.charAt(0));
    }

    int length() {
        return end - start;
    }

    Chunk skipping(int bytes) {
        return new Chunk(name, Math.min(start + bytes, end), end);
    }
}
