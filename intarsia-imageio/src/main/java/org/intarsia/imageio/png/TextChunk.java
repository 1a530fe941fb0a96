package org.intarsia.imageio.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.DataFormatException;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import org.intarsia.imageio.common.Bytes;

/**
 * The body of a tEXt, zTXt, iTXt or iCCP chunk.
 *
 * @param stored the text, which is a zlib stream if it is compressed
 */
record TextChunk(String keyword, ByteBuffer stored, boolean compressed) {
    static final String XMP = "XML:com.adobe.xmp";

    /** ImageMagick, GIMP and ExifTool keep blocks under this keyword and a type, as a length and hexadecimal digits. */
    static final String RAW_PROFILE = "Raw profile type ";

    private static final int INFLATE_STEP = 8192;
    private static final int BYTES_PER_LINE = 36;

    static TextChunk parse(String name, byte[] body) {
        int start = afterZero(body, 0);
        String keyword = new String(body, 0, Math.max(0, start - 1), ISO_8859_1);
        boolean compressed = !name.equals("tEXt");
        if (name.equals("iTXt")) {
            // A compression flag and method, a language and a translated keyword.
            compressed = start < body.length && body[start] != 0;
            start = afterZero(body, afterZero(body, start + 2));
        } else if (compressed) {
            start = Math.min(body.length, start + 1);
        }
        return new TextChunk(keyword, ByteBuffer.wrap(body, start, body.length - start), compressed);
    }

    /** The length of the text, measured only until it passes {@code most}; -1 if it is damaged. */
    long length(long most) {
        return compressed ? inflate(new byte[INFLATE_STEP], most) : stored.remaining();
    }

    /** The text, whose length has been measured. */
    byte[] text(int length) {
        byte[] text = new byte[length];
        if (!compressed) {
            stored.duplicate().get(text);
        } else if (length > 0) {
            inflate(text, length - 1L);
        }
        return text;
    }

    /** Fills the buffer again and again. */
    private long inflate(byte[] buffer, long most) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(stored.duplicate());
            while (!inflater.finished() && inflater.getBytesWritten() <= most) {
                if (inflater.inflate(buffer) == 0 && !inflater.finished()) {
                    return -1;
                }
            }
            return inflater.getBytesWritten();
        } catch (DataFormatException damaged) {
            return -1;
        } finally {
            inflater.end();
        }
    }

    /** The block in the text of a raw profile: a line that names it, a line with its length, and the digits. */
    static Optional<byte[]> rawProfile(byte[] text) {
        String[] lines = Bytes.text(text).stripLeading().split("\n", 3);
        try {
            int length = lines.length < 3 ? -1 : Integer.parseInt(lines[1].strip());
            String digits = length < 0
                    ? ""
                    : lines[2].replace("\n", "").replace("\r", "").replace(" ", "");
            return length < 0 || length > digits.length() / 2
                    ? Optional.empty()
                    : Optional.of(HexFormat.of().parseHex(digits, 0, 2 * length));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    static void writeRawProfile(OutputStream out, String type, byte[] block) throws IOException {
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, "\n%s\n%8d\n", type, block.length));
        for (int at = 0; at < block.length; at += BYTES_PER_LINE) {
            HexFormat.of()
                    .formatHex(text, block, at, Math.min(block.length, at + BYTES_PER_LINE))
                    .append('\n');
        }
        writeCompressed(out, "zTXt", RAW_PROFILE + type, Bytes.of(text.toString()));
    }

    static void writeCompressed(OutputStream out, String name, String keyword, byte[] block) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(Bytes.of(keyword + "\0\0"));
        try (OutputStream packed = new DeflaterOutputStream(body)) {
            packed.write(block);
        }
        Chunk.write(out, name, body.toByteArray());
    }

    static void writeUtf8(OutputStream out, String keyword, byte[] text) throws IOException {
        Chunk.write(out, "iTXt", Bytes.join(Bytes.of(keyword + "\0\0\0\0\0"), text));
    }

    /** Writes text from a format that does not say how it is encoded: as UTF-8 if it can be that, else as Latin-1. */
    static void write(OutputStream out, String keyword, byte[] block) throws IOException {
        String latin = Bytes.text(block).replace("\0", "");
        String unicode = new String(Bytes.of(latin), UTF_8);
        if (!unicode.equals(latin) && Arrays.equals(unicode.getBytes(UTF_8), Bytes.of(latin))) {
            writeUtf8(out, keyword, Bytes.of(latin));
        } else {
            Chunk.write(out, "tEXt", Bytes.of(keyword + "\0" + latin));
        }
    }

    private static int afterZero(byte[] body, int from) {
        int at = from;
        while (at < body.length && body[at] != 0) {
            at++;
        }
        return Math.min(body.length, at + 1);
    }
}
