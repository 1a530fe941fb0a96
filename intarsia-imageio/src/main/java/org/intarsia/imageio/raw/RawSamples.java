package org.intarsia.imageio.raw;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.function.UnaryOperator;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.SampleType;
import org.intarsia.imageio.common.Request;

/** Measures, reorders and writes samples that follow one another. */
public final class RawSamples {
    private static final int BAND_BYTES = 32 << 20;
    private static final int WRITE_BYTES = 1 << 20;

    private RawSamples() {}

    /** The bytes of the whole array, or the largest long if they are more. */
    public static long byteCount(ArrayLayout layout) {
        long bytes = layout.type().bytes();
        for (int length : layout.shape()) {
            bytes = bytes > Long.MAX_VALUE / length ? Long.MAX_VALUE : bytes * length;
        }
        return bytes;
    }

    /** Changes samples in place from little-endian to this order, or back. */
    public static byte[] reorder(byte[] samples, SampleType type, ByteOrder order) {
        int size = type.bytes();
        for (int at = 0; size > 1 && order.equals(ByteOrder.BIG_ENDIAN) && at < samples.length; at += size) {
            for (int low = at, high = at + size - 1; low < high; low++, high--) {
                byte held = samples[low];
                samples[low] = samples[high];
                samples[high] = held;
            }
        }
        return samples;
    }

    /** Writes a frame band by band, so that it need not fit in memory. */
    public static void writeFrame(ArraySource source, int frame, UnaryOperator<byte[]> conversion, OutputStream out)
            throws IOException {
        ArrayLayout layout = source.layout();
        int columns = Math.min(layout.width(), BAND_BYTES / layout.pixelBytes());
        // A power of two ends where a source's tiles end.
        int rows = Integer.highestOneBit(BAND_BYTES / layout.pixelBytes() / columns);
        for (long y = 0; y < layout.height(); y += rows) {
            for (long x = 0; x < layout.width(); x += columns) {
                Request.checkInterruption();
                int width = (int) Math.min(columns, layout.width() - x);
                int height = (int) Math.min(rows, layout.height() - y);
                byte[] band = conversion.apply(source.read(frame, (int) x, (int) y, width, height));
                for (int at = 0; at < band.length; at += WRITE_BYTES) {
                    out.write(band, at, Math.min(WRITE_BYTES, band.length - at));
                }
            }
        }
    }
}
