package org.intarsia.imageio.plugin;

import java.io.IOException;
import java.io.InputStream;
import javax.imageio.stream.ImageInputStream;
import org.intarsia.ArrayLayout;
import org.intarsia.ArrayReader;
import org.intarsia.DecodeOptions;
import org.intarsia.Description;
import org.intarsia.FrameInfo;
import org.intarsia.Intarsia;
import org.intarsia.Limits;
import org.intarsia.Metadata;
import org.jspecify.annotations.Nullable;

/** One of the Intarsia files in a stream: where it lies, and its reader while that is in use. */
final class StreamedFile {
    private final ImageInputStream stream;
    private final long start;
    private final ArrayLayout layout;
    private final @Nullable FrameInfo packetInfo;
    private long length;
    private Limits limits;
    private @Nullable ArrayReader reader;

    /** Finds the end of the file at {@code start}. Telling a size allocates nothing of that size, so any may be told. */
    StreamedFile(ImageInputStream stream, long start, int maxMetadataBytes) throws IOException {
        this.stream = stream;
        this.start = start;
        limits = new Limits(Long.MAX_VALUE, maxMetadataBytes);
        stream.seek(start);
        if (Signature.of(stream) == Signature.FILE) {
            length = stream.length() >= 0 ? stream.length() - start : ArrayReader.skip(rest());
            ArrayReader opened = open(limits);
            packetInfo = null;
            layout = opened.layout();
            length = opened.length();
        } else {
            // Opening packets would decode them. They run to the end of the stream.
            byte[] bytes = rest().readAllBytes();
            Description described = Intarsia.describe(bytes, limits);
            FrameInfo info = FrameInfo.NONE.withMetadata(described.metadata());
            packetInfo = described.palette().map(info::withPalette).orElse(info);
            layout = described.layout();
            length = bytes.length;
        }
    }

    long end() {
        return start + length;
    }

    ArrayLayout layout() {
        return layout;
    }

    /** A frame's palette, and the metadata that is true of it alone. */
    FrameInfo info(int frame) throws IOException {
        FrameInfo info = packetInfo != null ? packetInfo : open(limits).frameInfo(frame);
        Metadata metadata = info.metadata();
        return layout.frameAxes().length == 0 ? info : info.withMetadata(metadata.ofFrame(layout, frame));
    }

    /** The reader stays open, so that the frames of a group, or the regions of a tile, are decoded once. */
    ArrayReader open(Limits wanted) throws IOException {
        if (reader == null || !limits.equals(wanted)) {
            release();
            reader =
                    ArrayReader.open(new StreamWindow(stream, start, length), DecodeOptions.DEFAULT.withLimits(wanted));
            limits = wanted;
        }
        return reader;
    }

    /** Frees the decoded tiles. The reader holds nothing else. */
    void release() {
        reader = null;
    }

    private InputStream rest() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                return stream.read();
            }

            @Override
            public int read(byte[] target, int from, int count) throws IOException {
                return stream.read(target, from, count);
            }
        };
    }
}
