package org.intarsia.imageio.tiff.compression;

import io.airlift.compress.zstd.ZstdDecompressor;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.intarsia.IntarsiaException;

/** Zstandard frames (RFC 8878). Only this class names the optional library. */
final class Zstandard {
    private static final int FRAME_FLAGS = 4;
    private static final int SINGLE_SEGMENT = 0x20;
    private static final int WINDOW = 5;

    /** The descriptor of an 8 MB window, the largest that the library takes. */
    private static final int MAX_WINDOW = (23 - 10) << 3;

    private static final int MIN_STREAMED_BYTES = 1 << 23;
    private static final int MAX_WHOLE_BYTES = 1 << 30;
    private static final int MAX_OVERHANG = 1 << 10;

    private Zstandard() {}

    static InputStream open(SegmentBytes stored, long needed, long capacity) throws IOException {
        boolean windowed = (stored.peek(FRAME_FLAGS) & SINGLE_SEGMENT) == 0;
        boolean wide = windowed && stored.peek(WINDOW) > MAX_WINDOW;
        boolean mostlyOverhang = capacity / MAX_OVERHANG > needed;
        if (capacity > MIN_STREAMED_BYTES && ((windowed && !wide) || mostlyOverhang)) {
            return new ZstdInputStream(stored);
        }
        if (capacity > MAX_WHOLE_BYTES) {
            throw new IntarsiaException(
                    "a TIFF with a Zstandard window of more than 8 MB in strips of more than 1 GB is not read");
        }
        byte[] frame = stored.readAllBytes();
        if (wide) {
            // The high levels declare more; but a frame that is decoded whole has all of its output as the window.
            frame[WINDOW] = MAX_WINDOW;
        }
        byte[] bytes = new byte[(int) capacity];
        int length = new ZstdDecompressor().decompress(frame, 0, frame.length, bytes, 0, bytes.length);
        return new ByteArrayInputStream(bytes, 0, length);
    }
}
