package org.intarsia.imageio.common;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Resolution;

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

    /** Adds a resolution as a file states it, unless it is not positive. */
    public void addResolution(double x, double y, Resolution.Unit unit) {
        if (!has(Metadata.Kind.RESOLUTION)) {
            metadata =
                    Resolution.stated(x, y, unit).map(metadata::withResolution).orElse(metadata);
        }
    }

    /** Adds comments as one block. */
    public void addComments(List<byte[]> comments) throws IntarsiaException {
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        for (byte[] comment : comments) {
            if (block.size() > 0) {
                block.write('\n');
            }
            checkRoom((long) block.size() + comment.length);
            block.writeBytes(comment);
        }
        if (block.size() > 0) {
            add(Metadata.Kind.COMMENT, block.toByteArray());
        }
    }

    public Metadata metadata() {
        return metadata;
    }
}
