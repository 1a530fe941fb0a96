package org.intarsia.imageio;

import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.join;
import static org.intarsia.imageio.Fixtures.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Builds PNG files chunk by chunk, from the specification. */
final class PngParts {
    private PngParts() {}

    static byte[] png(int width, int height, int depth, int type, byte[]... chunks) {
        return join(
                text("\211PNG\r\n\032\n"),
                chunk("IHDR", join(ints(width, height), bytes(depth, type, 0, 0, 0))),
                join(chunks),
                chunk("IEND", new byte[0]));
    }

    static byte[] chunk(String name, byte[] body) {
        CRC32 crc = new CRC32();
        crc.update(join(text(name), body));
        return join(ints(body.length), text(name), body, ints((int) crc.getValue()));
    }

    static byte[] data(int... filteredRows) throws IOException {
        return chunk("IDAT", zlib(bytes(filteredRows)));
    }

    static byte[] zlib(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    static byte[] ints(int... values) {
        ByteBuffer buffer = ByteBuffer.allocate(4 * values.length);
        buffer.asIntBuffer().put(values);
        return buffer.array();
    }
}
