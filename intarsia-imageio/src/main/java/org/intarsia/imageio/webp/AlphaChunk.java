package org.intarsia.imageio.webp;

import java.util.Arrays;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.webp.lossless.LosslessDecoder;

/** A lossy picture's alpha: plain bytes, or the green channel of a lossless stream. Either may be filtered. */
final class AlphaChunk {
    private static final int PLAIN = 0;
    private static final int LOSSLESS = 1;
    private static final int UNFILTERED = 0;
    private static final int HORIZONTAL = 1;
    private static final int VERTICAL = 2;

    private AlphaChunk() {}

    static byte[] decode(RiffChunk chunk, int width, int height) throws IntarsiaException {
        int flags = chunk.number(0, 1);
        byte[] alphas = stored(chunk, flags & 3, width, height);
        int filter = (flags >> 2) & 3;
        for (int y = 0; filter != UNFILTERED && y < height; y++) {
            for (int x = y == 0 ? 1 : 0, at = y * width + x; x < width; x++, at++) {
                int direction = y == 0 ? HORIZONTAL : x == 0 ? VERTICAL : filter;
                alphas[at] += (byte) predict(alphas, at, width, direction);
            }
        }
        return alphas;
    }

    private static byte[] stored(RiffChunk chunk, int compression, int width, int height) throws IntarsiaException {
        int start = chunk.start() + 1;
        if (compression == PLAIN) {
            if (chunk.end() - start < width * height) {
                throw new IntarsiaException("the WebP is truncated");
            }
            return Arrays.copyOfRange(chunk.file(), start, start + width * height);
        }
        if (compression != LOSSLESS) {
            throw new IntarsiaException("the WebP is damaged: its alpha has an unknown compression");
        }
        int[] pixels = LosslessDecoder.decodeBare(chunk.file(), start, chunk.end(), width, height);
        byte[] alphas = new byte[pixels.length];
        for (int i = 0; i < alphas.length; i++) {
            alphas[i] = (byte) (pixels[i] >> 8);
        }
        return alphas;
    }

    private static int predict(byte[] alphas, int at, int width, int filter) {
        if (filter == HORIZONTAL || filter == VERTICAL) {
            return alphas[at - (filter == HORIZONTAL ? 1 : width)];
        }
        int gradient = (alphas[at - 1] & 0xFF) + (alphas[at - width] & 0xFF) - (alphas[at - width - 1] & 0xFF);
        return Math.max(0, Math.min(0xFF, gradient));
    }
}
