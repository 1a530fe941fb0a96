package org.intarsia.imageio.webp;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.intarsia.IntarsiaException;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.FromImage;
import org.intarsia.imageio.awt.Plugins;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.SampleBuffer;

/** One frame. TwelveMonkeys is given each bitstream alone, since it would apply a profile and lacks plain alpha. */
final class WebpFrame {
    private static final int RGB = 3;
    private static final int RGBA = 4;
    private static final int LOSSLESS_SIGNATURE = 0x2F;
    private static final int LOSSLESS_SIDE_BITS = 14;
    private static final int HORIZONTAL = 1;
    private static final int VERTICAL = 2;

    private WebpFrame() {}

    static Picture decode(List<RiffChunk> chunks, Request request) throws IntarsiaException {
        Optional<RiffChunk> lossless = RiffChunk.first(chunks, "VP8L");
        if (lossless.isPresent()) {
            return decodeStream("VP8L", lossless.get().body(), request);
        }
        RiffChunk lossy =
                RiffChunk.first(chunks, "VP8 ").orElseThrow(() -> new IntarsiaException("the WebP holds no picture"));
        Picture colours = decodeStream("VP8 ", lossy.body(), request);
        Optional<RiffChunk> alpha = RiffChunk.first(chunks, "ALPH");
        if (alpha.isEmpty()) {
            return colours;
        }
        byte[] alphas = decodeAlpha(alpha.get(), colours.width(), colours.height(), request);
        byte[] rgb = colours.toBytes();
        SampleBuffer both = new SampleBuffer(colours.width(), colours.height(), RGBA, Byte.SIZE);
        for (int i = 0; i < alphas.length; i++) {
            System.arraycopy(rgb, i * RGB, both.bytes(), i * RGBA, RGB);
            both.set(i * RGBA + RGB, alphas[i]);
        }
        return both.toPicture();
    }

    private static Picture decodeStream(String name, byte[] stream, Request request) throws IntarsiaException {
        byte[] file = RiffChunk.toBytes("RIFF", Bytes.join(Bytes.of("WEBP"), RiffChunk.toBytes(name, stream)));
        // The decoder reads up to two words ahead.
        byte[] padded = Arrays.copyOf(file, file.length + 2 * Long.BYTES);
        return Plugins.read("WebP", Plugins.twelveMonkeysReader("webp", "WebPImageReaderSpi"), padded, reader -> {
            request.checkSize(reader.getWidth(0), reader.getHeight(0), RGBA);
            return FromImage.toPicture(reader.read(0));
        });
    }

    /** Alpha is plain bytes, or the green channel of a lossless stream that has no header; either may be filtered. */
    private static byte[] decodeAlpha(RiffChunk chunk, int width, int height, Request request)
            throws IntarsiaException {
        int flags = chunk.number(0, 1);
        byte[] alphas = Arrays.copyOfRange(chunk.file(), chunk.start() + 1, chunk.end());
        if ((flags & 3) != 0) {
            byte[] header = ByteBuffer.allocate(1 + Integer.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put((byte) LOSSLESS_SIGNATURE)
                    .putInt((width - 1) | ((height - 1) << LOSSLESS_SIDE_BITS))
                    .array();
            byte[] rgb =
                    decodeStream("VP8L", Bytes.join(header, alphas), request).toBytes();
            alphas = new byte[width * height];
            for (int i = 0; i < alphas.length; i++) {
                alphas[i] = rgb[i * RGB + 1];
            }
        } else if (alphas.length < width * height) {
            throw new IntarsiaException("the WebP is truncated");
        }
        int filter = (flags >> 2) & 3;
        for (int i = 1; filter != 0 && i < width * height; i++) {
            alphas[i] += (byte) predict(alphas, i, width, filter);
        }
        return Arrays.copyOf(alphas, width * height);
    }

    private static int predict(byte[] alphas, int at, int width, int filter) {
        if (at < width || (filter == HORIZONTAL && at % width != 0)) {
            return alphas[at - 1];
        }
        if (filter == VERTICAL || at % width == 0) {
            return alphas[at - width];
        }
        int gradient = (alphas[at - 1] & 0xFF) + (alphas[at - width] & 0xFF) - (alphas[at - width - 1] & 0xFF);
        return Math.max(0, Math.min(0xFF, gradient));
    }
}
