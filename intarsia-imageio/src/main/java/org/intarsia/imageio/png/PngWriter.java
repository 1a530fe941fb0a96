package org.intarsia.imageio.png;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.Rows;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;
import org.intarsia.imageio.png.OtherChunk.Place;

/** Writes PNG. Samples of a depth that PNG lacks are scaled up, as its specification asks. */
public final class PngWriter {
    private static final int RGB = 3;
    private static final int MAX_COLOURS = 256;

    /** The samples in a band of a picture that is written piece by piece. */
    private static final int BAND_SAMPLES = 1 << 22;

    private final OutputStream out;
    private final Consumer<Notice> notices;
    private final Rows rows;
    private final int bandRows;

    private PngWriter(Rows rows, int bandRows, OutputStream out, Consumer<Notice> notices) {
        this.rows = rows;
        this.bandRows = bandRows;
        this.out = out;
        this.notices = notices;
    }

    public static void write(Picture picture, OutputStream out, Consumer<Notice> notices) throws IOException {
        new PngWriter(Rows.of(picture), picture.height(), out, notices).write();
    }

    /** Writes a picture with so many samples in a row, and holds only a band of it. */
    public static void write(Rows rows, long rowSamples, OutputStream out, Consumer<Notice> notices)
            throws IOException {
        new PngWriter(rows, (int) Math.max(1, BAND_SAMPLES / rowSamples), out, notices).write();
    }

    private void write() throws IOException {
        Picture first = band(0);
        byte[] key = first.metadata().get(Kind.COLOUR_KEY).orElse(new byte[0]);
        boolean keyed = key.length > 0 && isKeyed(first, key);
        UnaryOperator<Picture> storing =
                band -> keyed ? ColourKey.withoutAlpha(band, key).orElseThrow() : storable(band);
        Picture stored = storing.apply(first);
        int[] palette = stored.palette().orElse(new int[0]);
        int depth =
                palette.length > 0 ? Math.min(Byte.SIZE, Integer.highestOneBit(2 * stored.bits() - 1)) : stored.bits();
        PngHeader header =
                new PngHeader(stored.width(), rows.height(), depth, stored.channels(), palette.length > 0, false);
        if (first.palette().isPresent() && palette.length == 0) {
            notices.accept(Notice.converted("the palette", "RGB, since PNG's has at most 256 colours"));
        } else if (palette.length == 0 && (depth != first.bits() || SampleRange.hasOwnMaxValue(first))) {
            notices.accept(SampleRange.scaling(first, depth));
        }

        out.write(Bytes.of(PngHeader.SIGNATURE));
        Chunk.write(out, "IHDR", header.toBytes());
        PngMetadataWriter metadata = new PngMetadataWriter(stored.metadata(), header, palette.length, out, notices);
        metadata.writeLeading(first.palette().isPresent() ? depth : first.bits());
        if (palette.length > 0) {
            writePalette(palette);
        } else if (keyed) {
            Chunk.write(out, "tRNS", key);
        }
        metadata.write(Place.BEFORE_DATA);
        try (RowEncoder encoder = new RowEncoder(header, out)) {
            encoder.add(SampleBuffer.of(stored));
            for (int top = stored.height(); top < rows.height(); top += Math.min(bandRows, rows.height() - top)) {
                encoder.add(SampleBuffer.of(storing.apply(band(top))));
            }
            encoder.finish();
        }
        metadata.write(Place.AFTER_DATA);
        Chunk.write(out, "IEND", new byte[0]);
    }

    private Picture band(int top) throws IOException {
        return rows.next(Math.min(bandRows, rows.height() - top));
    }

    /** Whether the key gives the alpha channel of every band. The second band comes next, as before. */
    private boolean isKeyed(Picture first, byte[] key) throws IOException {
        boolean keyed = ColourKey.withoutAlpha(first, key)
                .filter(PngWriter::hasPngDepth)
                .isPresent();
        if (keyed && first.height() < rows.height()) {
            for (int top = first.height();
                    keyed && top < rows.height();
                    top += Math.min(bandRows, rows.height() - top)) {
                keyed = ColourKey.withoutAlpha(band(top), key).isPresent();
            }
            rows.rewind();
            band(0);
        }
        return keyed;
    }

    private static Picture storable(Picture picture) {
        if (picture.palette().isPresent()) {
            return picture.palette().get().length > MAX_COLOURS ? picture.expandPalette() : picture;
        }
        return hasPngDepth(picture) ? picture : SampleRange.inWholeBytes(picture);
    }

    private static boolean hasPngDepth(Picture picture) {
        return Integer.bitCount(picture.bits()) == 1
                && (picture.channels() == 1 || picture.bits() >= Byte.SIZE)
                && !SampleRange.hasOwnMaxValue(picture);
    }

    private void writePalette(int[] palette) throws IOException {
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
}
