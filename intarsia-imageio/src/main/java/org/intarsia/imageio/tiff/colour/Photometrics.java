package org.intarsia.imageio.tiff.colour;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.intarsia.ArrayLayout;
import org.intarsia.ChannelRole;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.SampleType;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.compression.Compression;
import org.intarsia.imageio.tiff.directory.StoredDirectory;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.tiff.raster.PixelFormat;
import org.intarsia.imageio.tiff.raster.Storage;

/** Interprets a page by its photometric interpretation and its extra samples. */
public final class Photometrics {
    private static final int COLOURS = 3;
    private static final Map<Integer, String> NOT_READ = Map.of(
            32803, "a camera's raw mosaic",
            34892, "a camera's linear raw data",
            32844, "SGI LogL",
            32845, "SGI LogLuv");

    private Photometrics() {}

    /** Whether the page's colours become RGB in such a way that its colour profile no longer describes them. */
    public static boolean losesProfile(Storage storage) {
        return storage.photometric() == Tag.INKS || storage.photometric() >= Tag.CIE_LAB;
    }

    public static boolean isPremultiplied(Storage storage) throws IOException {
        StoredDirectory page = storage.page();
        for (long extra : page.numbers(Tag.EXTRA_SAMPLES, storage.pixel().channels())) {
            if (extra != Tag.UNSPECIFIED) {
                return extra == Tag.PREMULTIPLIED_ALPHA;
            }
        }
        return page.number(Tag.MATTEING, 0) != 0;
    }

    public static Interpretation of(Storage storage, Request request) throws IOException {
        Interpretation colours = colours(storage, request);
        ArrayLayout layout = colours.layout();
        if (!layout.roles().contains(ChannelRole.ALPHA)
                || !isPremultiplied(storage)
                || storage.photometric() == Tag.PALETTE) {
            return colours;
        }
        if (!Channels.canDivideByAlpha(layout)) {
            return colours.marked(Kind.PREMULTIPLIED);
        }
        request.tell(Notice.converted("premultiplied colours", "straight alpha"));
        return colours.then(layout, samples -> {
            if (!Channels.divideByAlpha(samples, layout)) {
                request.tell(Notice.dropped(
                        "what premultiplied colours have beyond their alpha", "straight alpha cannot hold it"));
            }
            return samples;
        });
    }

    /** The layout of the stored samples, of which the first so many are colour. */
    static ArrayLayout storedLayout(Storage storage, int colours) throws IOException {
        PixelFormat pixel = storage.pixel();
        int extra = pixel.channels() - colours;
        long[] stated = storage.page().numbers(Tag.EXTRA_SAMPLES, pixel.channels());
        List<ChannelRole> roles = new ArrayList<>(Collections.nCopies(colours, ChannelRole.COLOUR));
        // The field describes the last samples. Writers that leave it out mean a single extra one as alpha.
        for (int i = stated.length - extra; i < stated.length; i++) {
            boolean alpha = i >= 0 ? stated[i] != Tag.UNSPECIFIED : extra == 1;
            roles.add(alpha ? ChannelRole.ALPHA : ChannelRole.BAND);
        }
        if (colours == 1 && extra > 0 && !roles.contains(ChannelRole.ALPHA)) {
            roles.set(0, ChannelRole.BAND);
        }
        ArrayLayout layout = ArrayLayout.ofFrame(
                        pixel.type(), storage.grid().width(), storage.grid().height(), pixel.channels())
                .withRoles(roles);
        return pixel.bits() < Short.SIZE ? layout.withBits(pixel.bits()) : layout;
    }

    private static Interpretation colours(Storage storage, Request request) throws IOException {
        PixelFormat pixel = storage.pixel();
        if (pixel.bits() > Short.SIZE && pixel.bits() < Integer.SIZE) {
            request.tell(Notice.converted("samples of 17 to 31 bits", "32 bits, with the same values"));
        }
        return switch (storage.photometric()) {
            case Tag.WHITE_IS_ZERO -> whiteIsZero(grey(storage), pixel);
            case Tag.BLACK_IS_ZERO -> grey(storage);
            case Tag.RGB -> Interpretation.asStored(storedLayout(storage, COLOURS));
            case Tag.PALETTE -> Indexed.of(storage, request);
            case Tag.INKS -> Separated.of(storage, request);
            case Tag.YCBCR -> fromYCbCr(storage, request);
            case Tag.CIE_LAB, Tag.ICC_LAB, Tag.ITU_LAB -> fromLab(storage, request);
            default ->
                throw new IntarsiaException(
                        "a TIFF of " + NOT_READ.getOrDefault(storage.photometric(), "a private or unknown colour space")
                                + " is not read");
        };
    }

    private static Interpretation grey(Storage storage) throws IOException {
        ArrayLayout layout = storedLayout(storage, 1);
        boolean bilevel = layout.bits() == 1 && layout.type() == SampleType.UINT8;
        return Interpretation.asStored(bilevel ? layout.withType(SampleType.BOOL) : layout);
    }

    /** Signed numbers and floats have no brightest value, so they stay as they are stored, and their tag is kept. */
    private static Interpretation whiteIsZero(Interpretation grey, PixelFormat pixel) {
        ArrayLayout layout = grey.layout();
        return Channels.isUnsigned(pixel.type())
                ? grey.marked(Kind.WHITE_IS_ZERO).then(layout, samples -> Channels.complement(samples, layout))
                : grey;
    }

    private static Interpretation fromYCbCr(Storage storage, Request request) throws IOException {
        ArrayLayout layout = storedLayout(storage, COLOURS);
        requireWholeBytes(storage.pixel(), "YCbCr");
        boolean jpeg = storage.compression() == Compression.JPEG;
        if (!storage.compression().isJpeg()) {
            request.tell(Notice.converted("YCbCr", "RGB"));
        }
        YCbCr matrix = jpeg ? YCbCr.JFIF : YCbCr.of(storage.page(), layout.bits());
        return Interpretation.asStored(layout)
                .then(layout, samples -> matrix.toRgb(samples, layout.type(), layout.channels()));
    }

    private static Interpretation fromLab(Storage storage, Request request) throws IOException {
        ArrayLayout layout = storedLayout(storage, storage.pixel().channels() < COLOURS ? 1 : COLOURS);
        requireWholeBytes(storage.pixel(), "Lab");
        request.tell(Notice.converted("Lab", "sRGB"));
        Lab lab = new Lab(storage.photometric(), layout.type());
        return Interpretation.asStored(layout).then(layout, samples -> lab.toRgb(samples, layout.channels()));
    }

    private static void requireWholeBytes(PixelFormat pixel, String space) throws IntarsiaException {
        if (!Channels.isUnsigned(pixel.type()) || (pixel.bits() != Byte.SIZE && pixel.bits() != Short.SIZE)) {
            throw new IntarsiaException("a TIFF in " + space + " is read only with unsigned samples of 8 or 16 bits");
        }
    }
}
