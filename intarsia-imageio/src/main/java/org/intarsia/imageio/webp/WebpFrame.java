package org.intarsia.imageio.webp;

import java.util.List;
import java.util.Optional;
import org.intarsia.IntarsiaException;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.webp.lossless.LosslessDecoder;
import org.intarsia.imageio.webp.lossy.LossyDecoder;

/** ARGB pixels in raster order, and whether the file says that their alpha is used. */
record WebpFrame(int width, int height, int[] pixels, boolean hasAlpha) {
    static final int RGBA = 4;

    /** Decodes the picture among these chunks. */
    static WebpFrame decode(List<RiffChunk> chunks, Request request) throws IntarsiaException {
        Optional<RiffChunk> lossless = RiffChunk.first(chunks, "VP8L");
        if (lossless.isPresent()) {
            RiffChunk chunk = lossless.get();
            LosslessDecoder decoder = new LosslessDecoder(chunk.file(), chunk.start(), chunk.end());
            request.checkSize(decoder.width(), decoder.height(), RGBA);
            return new WebpFrame(decoder.width(), decoder.height(), decoder.decode(), decoder.hasAlpha());
        }
        RiffChunk lossy =
                RiffChunk.first(chunks, "VP8 ").orElseThrow(() -> new IntarsiaException("the WebP holds no picture"));
        LossyDecoder decoder = new LossyDecoder(lossy.file(), lossy.start(), lossy.end());
        request.checkSize(decoder.width(), decoder.height(), RGBA);
        int[] pixels = decoder.decode();
        Optional<RiffChunk> alpha = RiffChunk.first(chunks, "ALPH");
        if (alpha.isPresent()) {
            byte[] alphas = AlphaChunk.decode(alpha.get(), decoder.width(), decoder.height());
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = alphas[i] << 24 | (pixels[i] & 0xFFFFFF);
            }
        }
        return new WebpFrame(decoder.width(), decoder.height(), pixels, alpha.isPresent());
    }

    Picture toPicture() {
        int channels = hasAlpha ? RGBA : RGBA - 1;
        byte[] samples = new byte[pixels.length * channels];
        int to = 0;
        for (int pixel : pixels) {
            samples[to++] = (byte) (pixel >> 16);
            samples[to++] = (byte) (pixel >> 8);
            samples[to++] = (byte) pixel;
            if (hasAlpha) {
                samples[to++] = (byte) (pixel >> 24);
            }
        }
        return Picture.ofBytes(width, height, channels, Byte.SIZE, samples);
    }
}
