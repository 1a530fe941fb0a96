package org.intarsia.imageio.tiff.colour;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.intarsia.ArrayLayout;
import org.intarsia.ChannelRole;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.SampleType;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.tiff.raster.PageRaster;
import org.intarsia.imageio.tiff.raster.Storage;

/** Pages with a palette. Their indices are often labels, so they are kept wherever a picture can keep them. */
public final class Indexed {
    private static final int RGB = 3;
    private static final int RGBA = 4;
    private static final int ALPHA_SHIFT = 24;
    private static final int BYTE_MAX = 0xFF;
    private static final int UNUSED = -1;

    private Indexed() {}

    /** Whether a page has indices and alpha, and so became RGBA. */
    public static boolean hasAlpha(Storage storage, Interpretation interpretation) {
        return storage.photometric() == Tag.PALETTE
                && interpretation.layout().channels() > storage.pixel().channels();
    }

    /** The indices of a page with alpha, if each has one alpha throughout, which then goes into the palette. */
    public static Optional<Interpretation> withAlphaInPalette(Storage storage, PageRaster raster) throws IOException {
        ArrayLayout stored = Photometrics.storedLayout(storage, 1);
        SampleType type = stored.type();
        long opaque = Channels.fullScale(stored.bits());
        long[] alphas = new long[1 << stored.bits()];
        Arrays.fill(alphas, UNUSED);
        boolean[] mixed = {false};
        raster.scan(samples -> {
            for (int i = 0; i < samples.length / type.bytes(); i += 2) {
                int index = (int) type.getLong(samples, i);
                long alpha = type.getLong(samples, i + 1);
                mixed[0] |= alphas[index] != UNUSED && alphas[index] != alpha;
                alphas[index] = alpha;
            }
        });
        ColourMap map = mapOf(storage).orElseThrow();
        int[] palette = map.palette();
        for (int i = 0; i < palette.length; i++) {
            long alpha = alphas[i] == UNUSED ? opaque : alphas[i];
            int narrow = (int) rescale(alpha, opaque, BYTE_MAX);
            mixed[0] |= rescale(narrow, BYTE_MAX, opaque) != alpha;
            palette[i] = (palette[i] & ~(BYTE_MAX << ALPHA_SHIFT)) | (narrow << ALPHA_SHIFT);
        }
        if (mixed[0]) {
            return Optional.empty();
        }
        ArrayLayout layout =
                ArrayLayout.ofFrame(type, stored.width(), stored.height(), 1).withBits(stored.bits());
        Interpretation indices = Interpretation.asStored(stored).then(layout, samples -> withoutAlpha(samples, type));
        return Optional.of(withColours(indices, palette, map));
    }

    /** Indices, each followed by the alpha of its colour. */
    public static byte[] withAlpha(byte[] indices, ArrayLayout layout, int[] palette) {
        SampleType type = layout.type();
        long opaque = Channels.fullScale(layout.bits());
        byte[] samples = new byte[2 * indices.length];
        for (int i = 0; i < indices.length / type.bytes(); i++) {
            int index = (int) type.getLong(indices, i);
            type.setLong(samples, 2 * i, index);
            type.setLong(samples, 2 * i + 1, rescale(colourOf(palette, index) >>> ALPHA_SHIFT, BYTE_MAX, opaque));
        }
        return samples;
    }

    /** The 8-bit RGBA of indices. */
    public static byte[] toRgba(byte[] indices, SampleType type, int[] palette) {
        byte[] samples = new byte[Math.multiplyExact(indices.length / type.bytes(), RGBA)];
        for (int i = 0; i < samples.length; i++) {
            int rgba = Integer.rotateLeft(colourOf(palette, (int) type.getLong(indices, i / RGBA)), Byte.SIZE);
            samples[i] = (byte) (rgba >>> (ALPHA_SHIFT - i % RGBA * Byte.SIZE));
        }
        return samples;
    }

    static Interpretation of(Storage storage, Request request) throws IOException {
        ArrayLayout stored = Photometrics.storedLayout(storage, 1);
        Interpretation plain = Interpretation.asStored(stored);
        ColourMap map = mapOf(storage).orElse(null);
        if (map == null) {
            request.tell(Notice.damaged(
                    "the TIFF's palette", "it is missing or does not fit the samples, which are read as grey"));
            return plain;
        }
        if (stored.channels() == 1) {
            return withColours(plain, map.palette(), map);
        }
        if (!stored.roles().equals(List.of(ChannelRole.COLOUR, ChannelRole.ALPHA))) {
            return plain.marked(Kind.COLOUR_MAP, map.toFullBlock());
        }
        boolean deep = map.isDeep() || stored.bits() > Byte.SIZE;
        ArrayLayout layout =
                ArrayLayout.ofFrame(deep ? SampleType.UINT16 : SampleType.UINT8, stored.width(), stored.height(), RGBA);
        return plain.then(layout, samples -> expand(samples, stored, map, layout.type()));
    }

    private static Interpretation withColours(Interpretation indices, int[] palette, ColourMap map) {
        Interpretation indexed = indices.withPalette(palette);
        return map.isPlain() ? indexed : indexed.marked(Kind.COLOUR_MAP, map.toBlock());
    }

    private static Optional<ColourMap> mapOf(Storage storage) throws IOException {
        int bits = storage.pixel().bits();
        if (bits > Short.SIZE
                || !Channels.isUnsigned(storage.pixel().type())
                || storage.page().count(Tag.COLOUR_MAP) != (long) RGB << bits) {
            return Optional.empty();
        }
        return Optional.of(new ColourMap(storage.page().numbers(Tag.COLOUR_MAP, (long) RGB << bits)));
    }

    private static byte[] expand(byte[] samples, ArrayLayout stored, ColourMap map, SampleType type) {
        int pixels = samples.length / stored.pixelBytes();
        int[] palette = map.palette();
        boolean deep = map.isDeep();
        long top = Channels.fullScale(type.bits());
        byte[] colours = new byte[pixels * RGBA * type.bytes()];
        for (int i = 0; i < pixels; i++) {
            int index = (int) stored.type().getLong(samples, 2 * i);
            for (int c = 0; c < RGB; c++) {
                long value =
                        deep ? map.value(index, c) : rescale(ColourMap.component(palette[index], c), BYTE_MAX, top);
                type.setLong(colours, RGBA * i + c, value);
            }
            long alpha = stored.type().getLong(samples, 2 * i + 1);
            type.setLong(colours, RGBA * i + RGB, rescale(alpha, Channels.fullScale(stored.bits()), top));
        }
        return colours;
    }

    private static byte[] withoutAlpha(byte[] samples, SampleType type) {
        byte[] indices = new byte[samples.length / 2];
        for (int i = 0; i < indices.length / type.bytes(); i++) {
            type.setLong(indices, i, type.getLong(samples, 2 * i));
        }
        return indices;
    }

    /** An index beyond its palette is opaque black. */
    private static int colourOf(int[] palette, int index) {
        return index < palette.length ? palette[index] : BYTE_MAX << ALPHA_SHIFT;
    }

    private static long rescale(long value, long from, long to) {
        return (value * to + from / 2) / from;
    }
}
