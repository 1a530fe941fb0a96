package org.intarsia.imageio.png;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.intarsia.IntarsiaException;
import org.intarsia.Notice;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.FileBytes;
import org.intarsia.imageio.common.Request;

/** A PNG chunk: its name, and where its body lies in the file. */
record Chunk(String name, long start, int length) {
    private static final int FIELD = 4;

    /** Without one of these an animation would lose frames, so they count as critical. */
    private static final Set<String> ANIMATION = Set.of("acTL", "fcTL", "fdAT");

    /** The chunks before IEND, each checked against its checksum. A damaged ancillary one is left out. */
    static List<Chunk> listOf(FileBytes file, Request request) throws IOException {
        long at = PngHeader.SIGNATURE.length();
        if (file.size() < at || !Bytes.matches(file.read(0, (int) at), 0, PngHeader.SIGNATURE)) {
            throw new IntarsiaException("its PNG signature is damaged");
        }
        List<Chunk> chunks = new ArrayList<>();
        while (true) {
            Chunk chunk = at(file, at);
            at = chunk.start + chunk.length + FIELD;
            if (!chunk.isIntact(file)) {
                if (chunk.isCritical() || ANIMATION.contains(chunk.name)) {
                    throw new IntarsiaException("the PNG's " + chunk.name + " chunk has a wrong checksum");
                }
                request.tell(chunk.damaged("its checksum is wrong"));
            } else if (chunk.is("IEND") && !chunks.isEmpty()) {
                break;
            } else {
                chunks.add(chunk);
            }
        }
        if (at < file.size()) {
            request.tell(Notice.dropped("the data after the picture's end", "it is no part of the PNG"));
        }
        return chunks;
    }

    private static Chunk at(FileBytes file, long offset) throws IOException {
        long room = file.size() - offset - 3 * FIELD;
        byte[] head = room < 0 ? new byte[0] : file.read(offset, 2 * FIELD);
        int length = room < 0 ? -1 : Bytes.integer(head, 0);
        if (length < 0 || length > room) {
            throw new IntarsiaException("the PNG is truncated");
        }
        String name = Bytes.text(head).substring(FIELD);
        if (!isName(name)) {
            throw new IntarsiaException("the PNG is damaged at byte " + offset);
        }
        return new Chunk(name, offset + 2 * FIELD, length);
    }

    static boolean isName(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > 'z' || !Character.isLetter(name.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean isIntact(FileBytes file) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(Bytes.of(name));
        for (int done = 0; done < length; ) {
            ByteBuffer piece = file.view(start + done, length - done);
            done += piece.remaining();
            checksum.update(piece);
        }
        return (int) checksum.getValue() == Bytes.integer(file.read(start + length, FIELD), 0);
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

    static String subject(String name) {
        return "the PNG's " + name + " chunk";
    }

    Notice damaged(String reason) {
        return Notice.damaged(subject(name), reason);
    }

    /** The body, or its first bytes if it is longer than any sound one. */
    byte[] body(FileBytes file, int most) throws IOException {
        return file.read(start, Math.min(length, most));
    }

    boolean is(String wanted) {
        return name.equals(wanted);
    }

    /** Whether the picture cannot be read without understanding this chunk. */
    boolean isCritical() {
        return Character.isUpperCase(name.charAt(0));
    }

    /** Whether its name says that it holds whatever is done to the picture. */
    boolean isSafeToCopy() {
        return Character.isLowerCase(name.charAt(FIELD - 1));
    }

    Chunk skipping(int bytes) {
        int skipped = Math.min(bytes, length);
        return new Chunk(name, start + skipped, length - skipped);
    }
}
