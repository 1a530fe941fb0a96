package org.intarsia.imageio.common;

import java.util.Arrays;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;

/** Gathers a file's metadata within the limit. Of two blocks of one kind, the first counts. */
public final class MetadataCollector {
    private final Request request;
    private Metadata metadata = Metadata.NONE;
    private long total;

    public MetadataCollector(Request request) {
        this.request = request;
    }

    public boolean has(Metadata.Kind kind) {
        return metadata.kinds().contains(kind);
    }

    /** Checks that a block of this size would still be within the limit. */
    public void checkRoom(long length) throws IntarsiaException {
        request.checkMetadata(total + length);
    }

    public void add(Metadata.Kind kind, byte[] block) throws IntarsiaException {
        add(kind, block, 0, block.length);
    }

    public void add(Metadata.Kind kind, byte[] source, int from, int to) throws IntarsiaException {
        if (!has(kind)) {
            checkRoom(to - from);
            total += to - from;
            metadata = metadata.with(kind, Arrays.copyOfRange(source, from, to));
        }
    }

    /** Adds EXIF data, without the JPEG prefix that some writers keep in other formats. */
    public void addExif(byte[] source, int from, int to) throws IntarsiaException {
        boolean prefixed =
                to - from >= Orientation.EXIF_PREFIX.length() && Bytes.matches(source, from, Orientation.EXIF_PREFIX);
        add(Metadata.Kind.EXIF, source, prefixed ? from + Orientation.EXIF_PREFIX.length() : from, to);
    }

    public Metadata metadata() {
        return metadata;
    }
}
