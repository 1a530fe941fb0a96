package org.intarsia.imageio.common;

import java.nio.ByteBuffer;
import java.util.Set;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;

/** Photoshop's image resources, the wrapping in which JPEG and PNG carry IPTC records. */
public final class PhotoshopResources {
    private static final String SIGNATURE = "8BIM";
    private static final int ID_AT = 4;
    private static final int NAME_AT = 6;
    private static final int IPTC = 0x0404;

    /** The resolution and a digest of the IPTC records, which say nothing new. */
    private static final Set<Integer> REDUNDANT = Set.of(0x03ED, 0x0425);

    private PhotoshopResources() {}

    /** Takes the IPTC records from resources, or bare records as they are, and tells if there is more. */
    public static void collect(byte[] resources, MetadataCollector found, Request request) throws IntarsiaException {
        if (!Bytes.matches(resources, 0, SIGNATURE)) {
            found.add(Kind.IPTC, resources);
            return;
        }
        boolean more = false;
        for (int at = 0; at < resources.length - NAME_AT && Bytes.matches(resources, at, SIGNATURE); ) {
            int start = at + NAME_AT + even(1 + (resources[at + NAME_AT] & 0xFF)) + Integer.BYTES;
            int length = start > resources.length ? -1 : Bytes.integer(resources, start - Integer.BYTES);
            if (length < 0 || length > resources.length - start) {
                request.tell(Notice.damaged("a Photoshop resource", "it is cut short"));
                break;
            }
            int id = Bytes.unsignedShort(resources, at + ID_AT);
            if (id == IPTC) {
                found.add(Kind.IPTC, resources, start, start + length);
            }
            more |= id != IPTC && !REDUNDANT.contains(id);
            at = start + even(length);
        }
        if (more) {
            request.tell(Notice.dropped("Photoshop's paths and settings", "of its resources only IPTC is kept"));
        }
    }

    public static byte[] wrap(byte[] iptc) {
        return ByteBuffer.allocate(NAME_AT + Short.BYTES + Integer.BYTES + even(iptc.length))
                .put(Bytes.of(SIGNATURE))
                .putShort((short) IPTC)
                .putShort((short) 0)
                .putInt(iptc.length)
                .put(iptc)
                .array();
    }

    private static int even(int length) {
        return length + length % 2;
    }
}
