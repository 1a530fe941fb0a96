package org.intarsia.imageio.jpeg;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Orientation;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.jpeg.JpegSegments.Segment;

/** The application segments that carry EXIF, XMP and an ICC profile. */
final class JpegMetadata {
    private static final String XMP_PREFIX = "http://ns.adobe.com/xap/1.0/\0";
    private static final String ICC_PREFIX = "ICC_PROFILE\0";

    /** A piece of a profile starts with its number and the count of pieces. */
    private static final int ICC_NUMBERING = 2;

    private static final int MAX_BODY = 0xFFFF - 2;
    private static final int MAX_PIECES = 0xFF;

    private JpegMetadata() {}

    static Metadata read(JpegSegments segments, Request request) throws IntarsiaException {
        byte[] file = segments.file();
        MetadataCollector found = new MetadataCollector(request);
        for (Segment exif : segments.find(JpegSegments.APP1, Orientation.EXIF_PREFIX)) {
            found.addExif(file, exif.start(), exif.end());
        }
        for (Segment xmp : segments.find(JpegSegments.APP1, XMP_PREFIX)) {
            found.add(Kind.XMP, file, xmp.start(), xmp.end());
        }
        List<Segment> pieces = segments.find(JpegSegments.APP2, ICC_PREFIX);
        pieces.removeIf(piece -> piece.end() - piece.start() <= ICC_NUMBERING);
        pieces.sort(Comparator.comparingInt(piece -> file[piece.start()] & 0xFF));
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        for (Segment piece : pieces) {
            int length = piece.end() - piece.start() - ICC_NUMBERING;
            found.checkRoom((long) profile.size() + length);
            profile.write(file, piece.start() + ICC_NUMBERING, length);
        }
        if (profile.size() > 0) {
            found.add(Kind.ICC_PROFILE, profile.toByteArray());
        }
        return found.metadata();
    }

    /** The segments for this metadata. Throws {@link IllegalArgumentException} if a block is too large for JPEG. */
    static byte[] toSegments(Metadata metadata) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        metadata.get(Kind.EXIF).ifPresent(exif -> write(out, JpegSegments.APP1, Orientation.EXIF_PREFIX, exif));
        metadata.get(Kind.XMP).ifPresent(xmp -> write(out, JpegSegments.APP1, XMP_PREFIX, xmp));
        byte[] profile = metadata.get(Kind.ICC_PROFILE).orElse(new byte[0]);
        int room = MAX_BODY - ICC_PREFIX.length() - ICC_NUMBERING;
        int pieces = (profile.length + room - 1) / room;
        requireFits(pieces <= MAX_PIECES);
        for (int i = 0; i < pieces; i++) {
            byte[] piece = Arrays.copyOfRange(profile, i * room, Math.min(profile.length, (i + 1) * room));
            write(out, JpegSegments.APP2, ICC_PREFIX, Bytes.join(new byte[] {(byte) (i + 1), (byte) pieces}, piece));
        }
        return out.toByteArray();
    }

    private static void write(ByteArrayOutputStream out, int marker, String prefix, byte[] block) {
        byte[] body = Bytes.join(Bytes.of(prefix), block);
        requireFits(body.length <= MAX_BODY);
        out.write(JpegSegments.MARK);
        out.write(marker);
        out.write((body.length + 2) >> Byte.SIZE);
        out.write(body.length + 2);
        out.writeBytes(body);
    }

    private static void requireFits(boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException("JPEG cannot hold metadata this large; write PNG instead");
        }
    }
}
