package org.intarsia.imageio.plugin;

import java.io.IOException;
import javax.imageio.stream.ImageInputStream;
import org.intarsia.imageio.common.ReadOnlyChannel;

/** A range of an ImageIO stream as a channel, which closing leaves open. It moves the stream as it reads. */
final class StreamWindow extends ReadOnlyChannel {
    private final ImageInputStream stream;
    private final long start;

    StreamWindow(ImageInputStream stream, long start, long size) {
        super(size);
        this.stream = stream;
        this.start = start;
    }

    @Override
    protected int read(long at, byte[] piece) throws IOException {
        if (stream.getStreamPosition() != start + at) {
            stream.seek(start + at);
        }
        return stream.read(piece);
    }
}
