package org.intarsia.imageio.jpeg;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Resolution.Unit;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Orientation;
import org.intarsia.imageio.common.PhotoshopResources;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.WholeResolution;
import org.intarsia.imageio.jpeg.JpegSegments.Segment;

/** The application segments and comments that carry metadata. */
final class JpegMetadata {
    static final String JFIF_PREFIX = "JFIF\0";
    static final String XMP_PREFIX = "http://ns.adobe.com/xap/1.0/\0";
    static final String ICC_PREFIX = "ICC_PROFILE\0";
    static final String PHOTOSHOP_PREFIX = "Photoshop 3.0\0";

    /** After its prefix JFIF has a version, a unit, two densities and the size of a thumbnail. */
    static final int JFIF_BYTES = 9;

    private static final int JFIF_UNIT_AT = 2;
    private static final List<Unit> JFIF_UNITS = List.of(Unit.NONE, Unit.INCH, Unit.CENTIMETRE);

    /** A piece of a profile starts with its number and the count of pieces. */
    private static final int ICC_NUMBERING = 2;

    private static final int MAX_BODY = 0xFFFF - 2;
    private static final int MAX_PIECES = 0xFF;

    private JpegMetadata() {}

    static Metadata read(JpegSegments segments, Request request) throws IntarsiaException {
        byte[] file = segments.file();
        MetadataCollector found = new MetadataCollector(request);
        for (Segment jfif : segments.find(JpegSegments.APP0, JFIF_PREFIX)) {
            int at = jfif.start() + JFIF_UNIT_AT;
            int unit = jfif.length() < JFIF_BYTES ? -1 : file[at];
            // Without a unit the two numbers give only a pixel's shape, and equal ones say nothing.
            if (unit >= 0 && unit < JFIF_UNITS.size()) {
                int x = Bytes.unsignedShort(file, at + 1);
                int y = Bytes.unsignedShort(file, at + 3);
                found.addResolution(unit == 0 && x == y ? 0 : x, y, JFIF_UNITS.get(unit));
            }
        }
        List<Segment> exif = segments.find(JpegSegments.APP1, Orientation.EXIF_PREFIX);
        if (!exif.isEmpty()) {
            // Further segments continue the first, unless they start afresh.
            if (exif.subList(1, exif.size()).removeIf(piece -> startsTiff(file, piece))) {
                request.tell(Notice.dropped("a second copy of " + Kind.EXIF.subject(), "only the first counts"));
            }
            byte[] block = joined(file, exif, 0, found);
            found.addExif(block, 0, block.length);
        }
        for (Segment xmp : segments.find(JpegSegments.APP1, XMP_PREFIX)) {
            found.add(Kind.XMP, file, xmp.start(), xmp.end());
        }
        ExtendedXmp.collect(segments, found, request);
        List<Segment> pieces = segments.find(JpegSegments.APP2, ICC_PREFIX);
        pieces.removeIf(piece -> piece.length() <= ICC_NUMBERING);
        pieces.sort(Comparator.comparingInt(piece -> file[piece.start()] & 0xFF));
        if (!pieces.isEmpty()) {
            found.add(Kind.ICC_PROFILE, joined(file, pieces, ICC_NUMBERING, found));
        }
        byte[] resources = joined(file, segments.find(JpegSegments.APP13, PHOTOSHOP_PREFIX), 0, found);
        if (resources.length > 0) {
            PhotoshopResources.collect(resources, found, request);
        }
        found.addComments(segments.find(JpegSegments.COMMENT, "").stream()
                .map(comment -> Arrays.copyOfRange(file, comment.start(), comment.end()))
                .toList());
        return found.metadata();
    }

    private static boolean startsTiff(byte[] file, Segment segment) {
        return Bytes.matches(file, segment.start(), "II*\0") || Bytes.matches(file, segment.start(), "MM\0*");
    }

    private static byte[] joined(byte[] file, List<Segment> pieces, int skipped, MetadataCollector found)
            throws IntarsiaException {
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        for (Segment piece : pieces) {
            found.checkRoom((long) block.size() + piece.length() - skipped);
            block.write(file, piece.start() + skipped, piece.length() - skipped);
        }
        return block.toByteArray();
    }

    /** The segments for this metadata, JFIF's first. Throws {@link IllegalArgumentException} if a block is too large. */
    static byte[] toSegments(Metadata given, Consumer<Notice> notices) {
        boolean longXmp = given.get(Kind.XMP).orElse(new byte[0]).length > MAX_BODY - XMP_PREFIX.length();
        Metadata metadata = longXmp ? ExtendedXmp.split(given) : given;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WholeResolution density = WholeResolution.of(
                        metadata, 0xFFFF, "JPEG", notices, Unit.INCH, Unit.CENTIMETRE, Unit.NONE)
                .orElse(new WholeResolution(1, 1, Unit.NONE));
        ByteBuffer jfif = ByteBuffer.allocate(JFIF_BYTES)
                .put(new byte[] {1, 2, (byte) JFIF_UNITS.indexOf(density.unit())})
                .putShort((short) density.x())
                .putShort((short) density.y());
        write(out, JpegSegments.APP0, JFIF_PREFIX, jfif.array());
        metadata.get(Kind.EXIF).ifPresent(exif -> write(out, JpegSegments.APP1, Orientation.EXIF_PREFIX, exif));
        metadata.get(Kind.XMP).ifPresent(xmp -> write(out, JpegSegments.APP1, XMP_PREFIX, xmp));
        for (byte[] piece : ExtendedXmp.pieces(metadata, MAX_BODY - ExtendedXmp.PREFIX.length())) {
            write(out, JpegSegments.APP1, ExtendedXmp.PREFIX, piece);
        }
        writeProfile(out, metadata.get(Kind.ICC_PROFILE).orElse(new byte[0]));
        metadata.get(Kind.IPTC)
                .ifPresent(iptc -> write(out, JpegSegments.APP13, PHOTOSHOP_PREFIX, PhotoshopResources.wrap(iptc)));
        metadata.get(Kind.COMMENT).ifPresent(comment -> write(out, JpegSegments.COMMENT, "", comment));
        return out.toByteArray();
    }

    private static void writeProfile(ByteArrayOutputStream out, byte[] profile) {
        int room = MAX_BODY - ICC_PREFIX.length() - ICC_NUMBERING;
        int pieces = (profile.length + room - 1) / room;
        if (pieces > MAX_PIECES) {
            throw new IllegalArgumentException("JPEG cannot hold metadata this large; write PNG instead");
        }
        for (int i = 0; i < pieces; i++) {
            byte[] piece = Arrays.copyOfRange(profile, i * room, Math.min(profile.length, (i + 1) * room));
            write(out, JpegSegments.APP2, ICC_PREFIX, Bytes.join(new byte[] {(byte) (i + 1), (byte) pieces}, piece));
        }
    }

    /** A long block goes on in further segments with the same prefix, as Adobe's programs and ExifTool write it. */
    private static void write(ByteArrayOutputStream out, int marker, String prefix, byte[] block) {
        int room = MAX_BODY - prefix.length();
        for (int at = 0; at < block.length; at += room) {
            int length = Math.min(room, block.length - at);
            out.write(JpegSegments.MARK);
            out.write(marker);
            out.write((prefix.length() + length + 2) >> Byte.SIZE);
            out.write(prefix.length() + length + 2);
            out.writeBytes(Bytes.of(prefix));
            out.write(block, at, length);
        }
    }
}
