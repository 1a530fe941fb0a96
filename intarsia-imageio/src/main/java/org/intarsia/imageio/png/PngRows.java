package org.intarsia.imageio.png;

import java.io.IOException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Rows;
import org.intarsia.imageio.common.SampleBuffer;

/** The rows of a PNG that is not interlaced. */
final class PngRows implements Rows {
    private final PngHeader header;
    private final Supplier<ZlibSource> opening;
    private final Function<SampleBuffer, Picture> finishing;
    private ZlibSource source;
    private RowDecoder decoder;
    private int done;

    PngRows(PngHeader header, Supplier<ZlibSource> opening, Function<SampleBuffer, Picture> finishing) {
        this.header = header;
        this.opening = opening;
        this.finishing = finishing;
        source = opening.get();
        decoder = new RowDecoder(source, header);
    }

    @Override
    public int height() {
        return header.height();
    }

    @Override
    public Picture next(int count) throws IOException {
        SampleBuffer band = new SampleBuffer(header.width(), count, header.channels(), header.depth());
        for (int row = 0; row < count; row++) {
            decoder.next(band, row * header.width() * header.channels());
        }
        done += count;
        if (done == header.height()) {
            source.checkEnd();
        }
        return finishing.apply(band);
    }

    @Override
    public void rewind() {
        source.close();
        source = opening.get();
        decoder = new RowDecoder(source, header);
        done = 0;
    }

    @Override
    public void close() {
        source.close();
    }
}
