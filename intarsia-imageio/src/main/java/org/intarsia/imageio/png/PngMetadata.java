package org.intarsia.imageio.png;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Request;

/** The chunks that carry metadata. */
final class PngMetadata {
    private static final String XMP_KEYWORD = "XML:com.adobe.xmp\0";
    private static final int INFLATE_STEP = 8192;

    private PngMetadata() {}

    static Metadata read(byte[] file, List<Chunk> chunks, Request request) throws IntarsiaException {
        MetadataCollector found = new MetadataCollector(request);
        for (Chunk chunk : chunks) {
            switch (chunk.name()) {
                case "gAMA" -> found.add(Kind.GAMMA, file, chunk.start(), chunk.end());
                case "cHRM" -> found.add(Kind.CHROMATICITIES, file, chunk.start(), chunk.end());
                case "sRGB" -> found.add(Kind.SRGB_INTENT, file, chunk.start(), chunk.end());
                case "cICP" -> found.add(Kind.CODING_POINTS, file, chunk.start(), chunk.end());
                case "eXIf" -> found.addExif(file, chunk.start(), chunk.end());
                case "iCCP" -> inflate(file, afterText(file, chunk).skipping(1), Kind.ICC_PROFILE, found);
                case "iTXt" -> readXmp(file, chunk, found);
                default -> {}
            }
        }
        return found.metadata();
    }

    static void write(Metadata metadata, OutputStream out) throws IOException {
        for (Kind kind : metadata.kinds()) {
            byte[] block = metadata.get(kind).orElseThrow();
            switch (kind) {
                case GAMMA -> Chunk.write(out, "gAMA", block);
                case CHROMATICITIES -> Chunk.write(out, "cHRM", block);
                case SRGB_INTENT -> Chunk.write(out, "sRGB", block);
                case CODING_POINTS -> Chunk.write(out, "cICP", block);
                case EXIF -> Chunk.write(out, "eXIf", block);
                case ICC_PROFILE -> Chunk.write(out, "iCCP", Bytes.join(Bytes.of("ICC profile\0\0"), deflate(block)));
                case XMP -> Chunk.write(out, "iTXt", Bytes.join(Bytes.of(XMP_KEYWORD + "\0\0\0\0"), block));
                default -> {}
            }
        }
    }

    /** After the keyword come a compression flag and method, a language and a translated keyword. */
    private static void readXmp(byte[] file, Chunk chunk, MetadataCollector found) throws IntarsiaException {
        if (chunk.length() <= XMP_KEYWORD.length() || !Bytes.matches(file, chunk.start(), XMP_KEYWORD)) {
            return;
        }
        Chunk flags = chunk.skipping(XMP_KEYWORD.length());
        Chunk text = afterText(file, afterText(file, flags.skipping(2)));
        if (file[flags.start()] == 0) {
            found.add(Kind.XMP, file, text.start(), text.end());
        } else {
            inflate(file, text, Kind.XMP, found);
        }
    }

    private static Chunk afterText(byte[] file, Chunk chunk) {
        int length = 0;
        while (length < chunk.length() && file[chunk.start() + length] != 0) {
            length++;
        }
        return chunk.skipping(length + 1);
    }

    private static void inflate(byte[] file, Chunk stream, Kind kind, MetadataCollector found)
            throws IntarsiaException {
        if (found.has(kind)) {
            return;
        }
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        byte[] step = new byte[INFLATE_STEP];
        try (ZlibSource source = new ZlibSource(file, List.of(stream))) {
            for (int count = step.length; count == step.length; ) {
                count = source.read(step, 0, step.length);
                found.checkRoom((long) block.size() + count);
                block.write(step, 0, count);
            }
        }
        found.add(kind, block.toByteArray());
    }

    private static byte[] deflate(byte[] block) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(block);
        }
        return packed.toByteArray();
    }
}
