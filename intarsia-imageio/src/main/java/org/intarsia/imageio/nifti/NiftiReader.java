package org.intarsia.imageio.nifti;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.raw.RawSamples;
import org.intarsia.imageio.raw.RawSource;
import org.intarsia.imageio.raw.Storage;
import org.intarsia.metadata.Nifti;

/** Reads the voxels as they are stored. The header, with its orientation and its scale of values, travels beside them. */
public final class NiftiReader {
    private static final String GZIP_MAGIC = "\037\213\010";
    private static final Notice TRAILING =
            Notice.dropped("the bytes after the voxels", "they are no part of the volume");

    private NiftiReader() {}

    /** Whether a file begins like a header, or like gzip, in which no other format that we read comes. */
    public static boolean begins(byte[] file) {
        return Bytes.matches(file, 0, GZIP_MAGIC) || Nifti.sizeOf(file) > 0;
    }

    /** Reads the header. The voxels are read from the channel when they are asked for; the caller closes it. */
    public static ArraySource open(SeekableByteChannel channel, Request request) throws IOException {
        Storage stored = Storage.of(channel);
        long size = channel.size();
        boolean gzipped = Bytes.matches(stored.read(0, GZIP_MAGIC.length()), 0, GZIP_MAGIC);
        Storage file = gzipped ? new Gunzipped(stored, size) : stored;
        int headerBytes = Nifti.sizeOf(file.read(0, Integer.BYTES));
        if (gzipped && headerBytes == 0) {
            throw new IntarsiaException("it is gzipped, and not a NIfTI file; gunzip it first");
        }
        NiftiHeader header = NiftiHeader.of(file.read(0, headerBytes));
        ArrayLayout layout = header.layout();
        long offset = header.voxelOffset();
        if (RawSamples.byteCount(layout) > (gzipped ? size * Gunzipped.MAX_RATIO : size) - offset) {
            throw new IntarsiaException("it is truncated: it is too short for a volume of " + layout);
        }
        request.checkMetadata(offset);
        Metadata metadata = Metadata.NONE
                .with(Metadata.Kind.NIFTI_HEADER, file.read(0, (int) offset))
                .withAxes(Spacing.axes(header, layout));
        long end = offset + RawSamples.byteCount(layout);
        if (file instanceof Gunzipped content) {
            content.expectEnd(end, request, TRAILING);
        } else if (end < size) {
            request.tell(TRAILING);
        }
        return new RawSource(
                layout, metadata, file.after(offset), header.fields().order(), request);
    }
}
