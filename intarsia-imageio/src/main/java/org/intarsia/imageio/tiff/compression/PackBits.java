package org.intarsia.imageio.tiff.compression;

import java.io.IOException;
import java.util.Arrays;

/** Runs and literals (TIFF 6.0, section 9). A run may cross rows, as some writers let it. */
final class PackBits extends Expander {
    private static final int NOTHING = 128;

    private final SegmentBytes stored;

    PackBits(SegmentBytes stored) {
        super(NOTHING);
        this.stored = stored;
    }

    @Override
    int expand() throws IOException {
        int code = stored.read();
        if (code < NOTHING) {
            return code < 0 ? -1 : stored.readNBytes(string, 0, code + 1);
        }
        if (code == NOTHING) {
            return 0;
        }
        int value = stored.read();
        int run = 1 - (byte) code;
        Arrays.fill(string, 0, run, (byte) value);
        return value < 0 ? -1 : run;
    }
}
