package org.intarsia.imageio.tiff.compression;

import java.io.IOException;
import java.io.InputStream;
import org.intarsia.IntarsiaException;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.SingleXZInputStream;

/** LZMA in TIFF is an .xz stream. Only this class names the optional library. */
final class Lzma {
    /** The largest preset has a dictionary of 64 MB. */
    private static final int MAX_KILOBYTES = 66 << 10;

    private Lzma() {}

    static InputStream open(InputStream stored) throws IOException {
        // Each strip declares the whole dictionary, however small it is, so the arrays are used again.
        return new SingleXZInputStream(stored, MAX_KILOBYTES, BasicArrayCache.getInstance()) {
            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                try {
                    return super.read(target, from, length);
                } catch (MemoryLimitException large) {
                    throw new IntarsiaException("a TIFF with an LZMA dictionary of more than 64 MB is not read", large);
                }
            }
        };
    }
}
