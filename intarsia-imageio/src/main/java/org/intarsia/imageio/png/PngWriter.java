package org.intarsia.imageio.png;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import org.intarsia.Metadata;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/** Writes PNG. Samples of a depth that PNG lacks are scaled up, as its specification asks. */
public final class PngWriter {
    private static final int RGB = 3;
    private static final int MAX_COLOURS = 256;

    private PngWriter() {}

    public static void write(Picture picture, OutputStream out) throws IOException {
        int[] palette = picture.palette().orElse(new int[0]);
        if (palette.length > MAX_COLOURS) {
            write(picture.expandPalette(), out);
        } else if (palette.length > 0) {
            int depth = Math.min(Byte.SIZE, Integer.highestOneBit(2 * picture.bits() - 1));
            PngHeader header = begin(picture, depth, out);
            writePalette(palette, out);
            finish(picture, header, out);
        } else {
            writeDirect(picture, out);
        }
    }

    private static void writeDirect(Picture picture, OutputStream out) throws IOException {
        byte[] key = picture.metadata().get(Metadata.Kind.COLOUR_KEY).orElse(new byte[0]);
        Optional<Picture> keyed = ColourKey.withoutAlpha(picture, key);
        if (keyed.isPresent() && hasPngDepth(keyed.get())) {
            PngHeader header = begin(keyed.get(), picture.bits(), out);
            Chunk.write(out, "tRNS", key);
            finish(keyed.get(), header, out);
            return;
        }
        Picture stored = hasPngDepth(picture) ? picture : SampleRange.inWholeBytes(picture);
        PngHeader header = begin(stored, stored.bits(), out);
        if (stored.bits() != picture.bits()) {
            byte[] significant = new byte[picture.channels()];
            Arrays.fill(significant, (byte) Math.min(picture.bits(), stored.bits()));
            Chunk.write(out, "sBIT", significant);
        }
        finish(stored, header, out);
    }

    private static boolean hasPngDepth(Picture picture) {
        return Integer.bitCount(picture.bits()) == 1
                && (picture.channels() == 1 || picture.bits() >= Byte.SIZE)
                && !SampleRange.hasOwnMaxValue(picture);
    }

    private static PngHeader begin(Picture picture, int depth, OutputStream out) throws IOException {
        PngHeader header = new PngHeader(
                picture.width(),
                picture.height(),
                depth,
                picture.channels(),
                picture.palette().isPresent(),
                false);
        out.write(Bytes.of(PngHeader.SIGNATURE));
        Chunk.write(out, "IHDR", header.toBytes());
        PngMetadata.write(picture.metadata(), out);
        return header;
    }

    private static void writePalette(int[] palette, OutputStream out) throws IOException {
        byte[] colours = new byte[RGB * palette.length];
        byte[] alphas = new byte[palette.length];
        int translucent = 0;
        for (int i = 0; i < palette.length; i++) {
            for (int c = 0; c < RGB; c++) {
                colours[RGB * i + c] = (byte) (palette[i] >> (Byte.SIZE * (RGB - 1 - c)));
            }
            alphas[i] = (byte) (palette[i] >> 24);
            translucent = alphas[i] == -1 ? translucent : i + 1;
        }
        Chunk.write(out, "PLTE", colours);
        if (translucent > 0) {
            Chunk.write(out, "tRNS", alphas, translucent);
        }
    }

    private static void finish(Picture picture, PngHeader header, OutputStream out) throws IOException {
        RowEncoder.encode(SampleBuffer.of(picture), header, out);
        Chunk.write(out, "IEND", new byte[0]);
    }
}
