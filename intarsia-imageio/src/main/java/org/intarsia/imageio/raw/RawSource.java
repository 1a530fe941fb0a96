package org.intarsia.imageio.raw;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Objects;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.Metadata;
import org.intarsia.SampleType;
import org.intarsia.imageio.common.Request;

/** An array that lies in storage with its last axis running fastest. */
public record RawSource(ArrayLayout layout, Metadata metadata, Storage samples, ByteOrder order, Request request)
        implements ArraySource {
    @Override
    public synchronized byte[] read(int frame, int x, int y, int width, int height) throws IOException {
        Objects.checkIndex(frame, layout.frames());
        Objects.checkFromIndexSize(x, width, layout.width());
        Objects.checkFromIndexSize(y, height, layout.height());
        request.checkSize(width, height, layout.pixelBytes());
        Request.checkInterruption();
        byte[] region = new byte[width * height * layout.pixelBytes()];
        int run = width == layout.width() ? region.length : width * layout.pixelBytes();
        long row = (long) frame * layout.height() + y;
        for (int to = 0; to < region.length; to += run, row++) {
            samples.read((row * layout.width() + x) * layout.pixelBytes(), region, to, run);
        }
        RawSamples.reorder(region, layout.type(), order);
        if (layout.type() == SampleType.BOOL) {
            // Any byte but 0 is true, and arrays made from Pillow's pictures do use 255.
            for (int i = 0; i < region.length; i++) {
                region[i] = (byte) (region[i] == 0 ? 0 : 1);
            }
        }
        return region;
    }
}
