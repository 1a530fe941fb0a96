package org.intarsia.imageio.tiff;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.intarsia.ArrayLayout;
import org.intarsia.ChannelRole;
import org.intarsia.FrameInfo;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.SampleType;
import org.intarsia.imageio.common.SampleRange;
import org.intarsia.imageio.tiff.colour.Channels;
import org.intarsia.imageio.tiff.colour.ColourMap;
import org.intarsia.imageio.tiff.colour.Indexed;
import org.intarsia.imageio.tiff.directory.Directory;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.tiff.metadata.OtherFields;
import org.intarsia.imageio.tiff.raster.PixelFormat;

/**
 * How a frame's samples are to be stored: as in the TIFF that they came from, as far as the metadata remembers.
 *
 * @param layout that of the stored samples
 * @param conversion from the frame's samples to those; it may change its argument
 */
record PageForm(
        ArrayLayout layout,
        int photometric,
        Optional<ColourMap> map,
        boolean planar,
        boolean premultiplied,
        UnaryOperator<byte[]> conversion) {
    private static final int COLOURS = 3;
    private static final int RGBA = 4;

    static PageForm of(ArrayLayout layout, FrameInfo info, Consumer<Notice> notices) {
        Metadata metadata = info.metadata();
        if (info.palette().isPresent()) {
            return indexed(layout, info.palette().get(), metadata, notices);
        }
        Directory hints = OtherFields.of(metadata);
        boolean unsigned = Channels.isUnsigned(layout.type());
        boolean rgb = layout.channels() >= COLOURS
                && layout.roles().subList(0, COLOURS).stream().allMatch(ChannelRole.COLOUR::equals);
        Optional<ColourMap> map = metadata.get(Kind.COLOUR_MAP)
                .filter(block -> !rgb && unsigned && layout.bits() <= Short.SIZE)
                .flatMap(block -> ColourMap.ofBlock(block, 1 << layout.bits()));
        boolean inverted = !rgb
                && map.isEmpty()
                && (unsigned ? metadata.has(Kind.WHITE_IS_ZERO) : hints.says(Tag.PHOTOMETRIC, Tag.WHITE_IS_ZERO));
        boolean multiplies =
                hints.says(Tag.EXTRA_SAMPLES, Tag.PREMULTIPLIED_ALPHA) && Channels.canDivideByAlpha(layout);
        return new PageForm(
                layout,
                rgb ? Tag.RGB : map.isPresent() ? Tag.PALETTE : inverted ? Tag.WHITE_IS_ZERO : Tag.BLACK_IS_ZERO,
                map,
                layout.channels() > 1 && hints.says(Tag.PLANAR, Tag.SEPARATE),
                multiplies || metadata.has(Kind.PREMULTIPLIED),
                samples -> {
                    byte[] multiplied = multiplies ? Channels.multiplyByAlpha(samples, layout) : samples;
                    return inverted && unsigned ? Channels.complement(multiplied, layout) : multiplied;
                });
    }

    static PageForm ofMask(int width, int height) {
        ArrayLayout layout = ArrayLayout.ofFrame(SampleType.BOOL, width, height, 1);
        return new PageForm(layout, Tag.TRANSPARENCY_MASK, Optional.empty(), false, false, UnaryOperator.identity());
    }

    PixelFormat pixel() {
        return new PixelFormat(layout.channels(), layout.bits(), layout.type(), planar);
    }

    void describe(Directory page) {
        SampleType type = layout.type();
        page.putLongs(Tag.WIDTH, layout.width());
        page.putLongs(Tag.HEIGHT, layout.height());
        page.putShorts(Tag.CHANNELS, layout.channels());
        page.putShorts(Tag.BITS, forEachChannel(layout.bits()));
        page.putShorts(
                Tag.SAMPLE_FORMAT,
                forEachChannel(type.isFloat() ? Tag.FLOAT : type.isSignedInteger() ? Tag.SIGNED : Tag.UNSIGNED));
        page.putShorts(Tag.PLANAR, planar ? Tag.SEPARATE : Tag.INTERLEAVED);
        page.putShorts(Tag.PHOTOMETRIC, photometric);
        List<ChannelRole> extra = layout.roles().subList(photometric == Tag.RGB ? COLOURS : 1, layout.channels());
        int alpha = premultiplied ? Tag.PREMULTIPLIED_ALPHA : Tag.STRAIGHT_ALPHA;
        page.putShorts(
                Tag.EXTRA_SAMPLES,
                extra.stream()
                        .mapToLong(role -> role == ChannelRole.ALPHA ? alpha : Tag.UNSPECIFIED)
                        .toArray());
        map.ifPresent(colours -> page.putShorts(Tag.COLOUR_MAP, colours.values()));
    }

    /** Few programs read a palette with alpha, so one is written only where one was read. */
    private static PageForm indexed(ArrayLayout layout, int[] palette, Metadata metadata, Consumer<Notice> notices) {
        boolean withAlpha = OtherFields.of(metadata).says(Tag.EXTRA_SAMPLES, Tag.STRAIGHT_ALPHA);
        if (!withAlpha && SampleRange.isTranslucent(palette)) {
            notices.accept(Notice.converted("the palette's indices", "their colours, since some are transparent"));
            ArrayLayout colours = ArrayLayout.ofFrame(SampleType.UINT8, layout.width(), layout.height(), RGBA);
            return new PageForm(
                    colours,
                    Tag.RGB,
                    Optional.empty(),
                    false,
                    false,
                    indices -> Indexed.toRgba(indices, layout.type(), palette));
        }
        Optional<ColourMap> map = Optional.of(ColourMap.of(palette, 1 << layout.bits(), metadata.get(Kind.COLOUR_MAP)));
        if (!withAlpha) {
            return new PageForm(layout, Tag.PALETTE, map, false, false, UnaryOperator.identity());
        }
        ArrayLayout pairs = ArrayLayout.ofFrame(layout.type(), layout.width(), layout.height(), 2)
                .withBits(layout.bits());
        return new PageForm(
                pairs, Tag.PALETTE, map, false, false, indices -> Indexed.withAlpha(indices, layout, palette));
    }

    private long[] forEachChannel(int value) {
        long[] values = new long[layout.channels()];
        Arrays.fill(values, value);
        return values;
    }
}
