package org.intarsia.imageio.jpeg;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.jpeg.JpegSegments.Segment;

/**
 * XMP that is too long for one segment (XMP Specification, part 3). The rest is a second packet, named by its MD5 digest,
 * whose pieces each give that name, the whole length and their own offset.
 */
public final class ExtendedXmp {
    static final String PREFIX = "http://ns.adobe.com/xmp/extension/\0";

    private static final int NAME_BYTES = 32;
    private static final int HEAD_BYTES = NAME_BYTES + 2 * Integer.BYTES;
    private static final String CLOSING = "</rdf:RDF>";
    private static final Pattern OPENING = Pattern.compile("<rdf:RDF[^<>]*>");
    private static final Pattern NAME = Pattern.compile("HasExtendedXMP(?:=[\"']|>)(\\p{XDigit}{32})");
    private static final Pattern POINTER = Pattern.compile(
            "xmpNote:HasExtendedXMP=[\"']\\p{XDigit}{32}[\"']|<xmpNote:HasExtendedXMP>\\p{XDigit}{32}</xmpNote:HasExtendedXMP>");

    private ExtendedXmp() {}

    /** For formats that have room for any packet: the metadata with both packets in one, if they are well formed. */
    public static Metadata merged(Metadata metadata) {
        if (!metadata.has(Kind.EXTENDED_XMP)) {
            return metadata;
        }
        String main = Bytes.text(metadata.get(Kind.XMP).orElse(new byte[0]));
        String extension = Bytes.text(metadata.get(Kind.EXTENDED_XMP).orElseThrow());
        Matcher opening = OPENING.matcher(extension);
        int end = extension.lastIndexOf(CLOSING);
        int place = main.lastIndexOf(CLOSING);
        // Prefixes that the outer element declares would be left behind with it.
        if (place < 0
                || !opening.find()
                || end < opening.end()
                || opening.group().indexOf("xmlns") != opening.group().lastIndexOf("xmlns")) {
            return metadata;
        }
        String whole = POINTER.matcher(main.substring(0, place)).replaceFirst("")
                + extension.substring(opening.end(), end)
                + main.substring(place);
        return metadata.with(Kind.XMP, Bytes.of(whole)).without(Kind.EXTENDED_XMP);
    }

    /** The metadata with all of its XMP in an extended packet, to which a short one points. */
    static Metadata split(Metadata metadata) {
        byte[] packet = merged(metadata).get(Kind.XMP).orElseThrow();
        String text = Bytes.text(packet);
        String last = "</x:xmpmeta>";
        int start = text.indexOf("<x:xmpmeta");
        int end = text.lastIndexOf(last);
        // An extended packet has no wrapper and no padding.
        byte[] extension = start >= 0 && end > start ? Arrays.copyOfRange(packet, start, end + last.length()) : packet;
        String pointer = "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">"
                + "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\"><rdf:Description rdf:about=\"\""
                + " xmlns:xmpNote=\"http://ns.adobe.com/xmp/note/\" xmpNote:HasExtendedXMP=\"" + digest(extension)
                + "\"/>"
                + CLOSING + last;
        return metadata.with(Kind.XMP, Bytes.of(pointer)).with(Kind.EXTENDED_XMP, extension);
    }

    /** Joins the pieces of the packet that the main one names. */
    static void collect(JpegSegments segments, MetadataCollector found, Request request) throws IntarsiaException {
        byte[] file = segments.file();
        List<Segment> pieces = segments.find(JpegSegments.APP1, PREFIX);
        if (pieces.isEmpty()) {
            return;
        }
        String name = nameIn(found.metadata()).orElse("");
        pieces.removeIf(
                piece -> piece.length() < HEAD_BYTES || name.isEmpty() || !Bytes.matches(file, piece.start(), name));
        pieces.sort(Comparator.comparingInt(piece -> Bytes.integer(file, piece.start() + HEAD_BYTES - Integer.BYTES)));
        ByteArrayOutputStream packet = new ByteArrayOutputStream();
        for (Segment piece : pieces) {
            if (Bytes.integer(file, piece.start() + HEAD_BYTES - Integer.BYTES) == packet.size()) {
                found.checkRoom((long) packet.size() + piece.length() - HEAD_BYTES);
                packet.write(file, piece.start() + HEAD_BYTES, piece.length() - HEAD_BYTES);
            }
        }
        if (pieces.isEmpty()) {
            request.tell(Notice.dropped(Kind.EXTENDED_XMP.subject(), "the main packet does not name it"));
        } else if (packet.size() == Bytes.integer(file, pieces.get(0).start() + NAME_BYTES)) {
            found.add(Kind.EXTENDED_XMP, packet.toByteArray());
        } else {
            request.tell(Notice.damaged(Kind.EXTENDED_XMP.subject(), "a piece is missing"));
        }
    }

    /** The bodies of the segments, after their prefix, each of at most {@code room} bytes. */
    static List<byte[]> pieces(Metadata metadata, int room) {
        byte[] packet = metadata.get(Kind.EXTENDED_XMP).orElse(new byte[0]);
        List<byte[]> pieces = new ArrayList<>();
        String name = packet.length == 0 ? "" : nameIn(metadata).orElseGet(() -> digest(packet));
        for (int at = 0; at < packet.length; at += room - HEAD_BYTES) {
            int length = Math.min(room - HEAD_BYTES, packet.length - at);
            pieces.add(ByteBuffer.allocate(HEAD_BYTES + length)
                    .put(Bytes.of(name))
                    .putInt(packet.length)
                    .putInt(at)
                    .put(packet, at, length)
                    .array());
        }
        return pieces;
    }

    private static Optional<String> nameIn(Metadata metadata) {
        Matcher name = NAME.matcher(Bytes.text(metadata.get(Kind.XMP).orElse(new byte[0])));
        return name.find() ? Optional.of(name.group(1)) : Optional.empty();
    }

    private static String digest(byte[] packet) {
        try {
            return HexFormat.of()
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("MD5").digest(packet));
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalArgumentException(
                    "JPEG cannot hold XMP this large without MD5; write PNG instead", absent);
        }
    }
}
