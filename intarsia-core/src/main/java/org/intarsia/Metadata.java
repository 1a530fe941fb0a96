package org.intarsia;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.intarsia.metadata.Exif;
import org.intarsia.metadata.Nifti;

/** Blocks that travel with a picture, byte for byte, and never change its samples. Immutable. */
public final class Metadata {
    /** No blocks at all. */
    public static final Metadata NONE = new Metadata(new EnumMap<>(Kind.class));

    /** What a block holds. */
    public enum Kind {
        /** An ICC profile, uncompressed. */
        ICC_PROFILE(0, true, "the colour profile"),
        /** The body of a PNG gAMA chunk. */
        GAMMA(1, true, "the gamma"),
        /** The body of a PNG cHRM chunk. */
        CHROMATICITIES(2, true, "the chromaticities"),
        /** The body of a PNG sRGB chunk. */
        SRGB_INTENT(3, true, "the sRGB intent"),
        /** The body of a PNG cICP chunk. */
        CODING_POINTS(4, true, "the colour code points"),
        /** EXIF data, from its TIFF header on. */
        EXIF(5, false, "the EXIF data"),
        /** An XMP packet. */
        XMP(6, false, "the XMP data"),
        /** The body of the PNG tRNS chunk that the alpha channel was made from, so that PNG can be written the same way. */
        COLOUR_KEY(7, false, "the colour key"),
        /** The sample that means full intensity, when it is not the largest that the bits hold: two bytes, high first. */
        MAX_VALUE(8, true, "the largest sample value"),
        /** Empty. It says that each sample is a signed number plus 2^(bits - 1). */
        SIGNED(9, true, "the sign of the samples"),
        /** The unit of float samples, from the header of a PFM file: a positive float, high byte first. */
        SCALE(10, true, "the PFM scale"),
        /** Empty. It says that the float colours have been multiplied by alpha, which cannot be undone exactly. */
        PREMULTIPLIED(11, true, "the mark of premultiplied alpha"),
        /** The pixels in a unit of length: see {@link Metadata#resolution()}. */
        RESOLUTION(12, false, "the resolution"),
        /** The TIFF fields that place the picture on the earth. */
        GEOREFERENCING(13, true, "the georeferencing"),
        /** The TIFF fields that no other kind holds. */
        TIFF_FIELDS(14, false, "the TIFF tags"),
        /** The sample that the source declares to mean "nothing here": see {@link Metadata#noData()}. */
        NO_DATA(15, true, "the no-data value"),
        /** The XML in which GDAL keeps the scale, offset, unit and name of each band. */
        GDAL_METADATA(16, true, "the scales, offsets and names of the bands"),
        /** TIFF's ImageDescription, where ImageJ and OME say what the pages are. No closing zero. */
        DESCRIPTION(17, true, "the description"),
        /** Empty. It says that the source stored the complement of each grey sample; here 0 is black, as always. */
        WHITE_IS_ZERO(18, true, "the mark that zero is white"),
        /** The palette in full: red, green and blue of each entry in two bytes each, high first; or just the factor that makes them from the palette. */
        COLOUR_MAP(19, true, "the 16-bit colour map"),
        /** A byte for each channel, where their number does not tell: 0 for colour or grey, 1 for alpha, 2 for a plain band. */
        CHANNEL_ROLES(20, true, "the roles of the channels"),
        /** Which pixels hold data, as a GeoTIFF's internal mask says. */
        VALIDITY_MASK(21, true, "the mask of valid pixels"),
        /** PNG's text and other chunks. Each is a byte for its place, then its length, name and body as in the file. */
        PNG_CHUNKS(22, false, "the PNG text and other chunks"),
        /** The body of a PNG sBIT chunk. */
        SIGNIFICANT_BITS(23, true, "the number of significant bits"),
        /** The body of a PNG cLLI chunk. */
        LIGHT_LEVEL(24, true, "the content light level"),
        /** The body of a PNG mDCV chunk. */
        MASTERING_DISPLAY(25, true, "the mastering display"),
        /** IPTC's IIM records. */
        IPTC(26, false, "the IPTC data"),
        /** The second XMP packet of a JPEG whose XMP is too long for one segment. */
        EXTENDED_XMP(27, false, "the extended XMP data"),
        /** All that precedes the voxels in a NIfTI file: the header and its extensions. */
        NIFTI_HEADER(28, true, "the NIfTI header, with its orientation and value scale"),
        /** What the axes of an array are: see {@link Metadata#axes()}. */
        AXES(29, true, "the axes and their spacing"),
        /** The comments of a JPEG, GIF or PNM file, with a line feed between two. */
        COMMENT(30, false, "the comment");

        private final int id;
        private final boolean essential;
        private final String subject;

        Kind(int id, boolean essential, String subject) {
            this.id = id;
            this.essential = essential;
            this.subject = subject;
        }

        /** Returns what a {@link Notice} calls this kind, such as "the colour profile". */
        public String subject() {
            return subject;
        }
    }

    private final Map<Kind, byte[]> blocks;

    private Metadata(Map<Kind, byte[]> blocks) {
        this.blocks = blocks;
    }

    /** Returns the kinds that are present. */
    public Set<Kind> kinds() {
        return Collections.unmodifiableSet(blocks.keySet());
    }

    /** Returns whether a kind is present. */
    public boolean has(Kind kind) {
        return blocks.containsKey(kind);
    }

    /** Returns a copy of a block. */
    public Optional<byte[]> get(Kind kind) {
        return Optional.ofNullable(blocks.get(kind)).map(byte[]::clone);
    }

    /** Returns this metadata with a block added or replaced. */
    public Metadata with(Kind kind, byte[] block) {
        Map<Kind, byte[]> changed = new EnumMap<>(blocks);
        changed.put(kind, block.clone());
        return new Metadata(changed);
    }

    /** Returns this metadata without a block. */
    public Metadata without(Kind kind) {
        Map<Kind, byte[]> kept = new EnumMap<>(blocks);
        kept.remove(kind);
        return new Metadata(kept);
    }

    /** Returns only the blocks that affect how the samples look or what they mean. */
    public Metadata stripped() {
        Map<Kind, byte[]> kept = new EnumMap<>(blocks);
        kept.keySet().removeIf(kind -> !kind.essential);
        get(Kind.NIFTI_HEADER).flatMap(Nifti::of).ifPresent(header -> kept.put(Kind.NIFTI_HEADER, header.stripped()));
        return new Metadata(kept);
    }

    /** Returns the resolution: that of its own block, or else the one in the EXIF data. */
    public Optional<Resolution> resolution() {
        return get(Kind.RESOLUTION).flatMap(Resolution::of).or(() -> exif().flatMap(Resolution::of));
    }

    /** Returns this metadata with a resolution. One pixel to no unit, which many programs write for "unknown", is none. */
    public Metadata withResolution(Resolution value) {
        return value.equals(Resolution.UNKNOWN) ? without(Kind.RESOLUTION) : with(Kind.RESOLUTION, value.toBlock());
    }

    /** Returns the declared no-data value as the source wrote it, such as "-9999" or "nan". It is signed if the samples are. */
    public Optional<String> noData() {
        return get(Kind.NO_DATA).map(block -> new String(block, UTF_8));
    }

    /** Returns the declared no-data value as a number, if it is one. */
    public OptionalDouble noDataValue() {
        String text = noData().orElse("").toLowerCase(Locale.ROOT);
        try {
            return OptionalDouble.of(
                    switch (text) {
                        case "nan", "-nan" -> Double.NaN;
                        case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
                        case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
                        default -> Double.parseDouble(text);
                    });
        } catch (NumberFormatException notNumber) {
            return OptionalDouble.empty();
        }
    }

    /** Returns the declared no-data value as a {@link Picture} of this type stores it, unless no sample can equal it. */
    public OptionalDouble noDataSample(int bits, boolean floating) {
        OptionalDouble declared = has(Kind.NO_DATA) ? noDataValue() : OptionalDouble.empty();
        if (declared.isEmpty() || floating) {
            return declared;
        }
        long most = (1L << bits) - 1;
        double stored = declared.getAsDouble() + (has(Kind.SIGNED) ? (double) (1L << (bits - 1)) : 0);
        return stored >= 0 && stored <= (double) most && stored == (double) (long) stored
                ? OptionalDouble.of(has(Kind.WHITE_IS_ZERO) ? (double) most - stored : stored)
                : OptionalDouble.empty();
    }

    /** Returns this metadata with a declared no-data value, which encoding keeps exact unless it is given another. */
    public Metadata withNoData(String value) {
        return with(Kind.NO_DATA, value.strip().getBytes(UTF_8));
    }

    /** Returns one axis for each of the array's shape, in its order, or none. */
    public List<Axis> axes() {
        return get(Kind.AXES).map(Axis::allOf).orElse(List.of());
    }

    /** Returns this metadata with these axes. */
    public Metadata withAxes(List<Axis> axes) {
        return axes.isEmpty() ? without(Kind.AXES) : with(Kind.AXES, Axis.toBlock(axes));
    }

    /** Returns the EXIF orientation, from 1 to 8. It is 1 if the picture is upright, or nothing says. */
    public int orientation() {
        return exif().map(Exif::orientation).orElse(1);
    }

    /**
     * Returns the metadata of a part of the picture, whose pixel (i, j) is the picture's pixel (left + i * step, top + j *
     * step). Sizes, resolution and georeferencing follow, and thumbnails are dropped. Decoding a crop does this itself.
     */
    public Metadata cropped(int left, int top, int step, int width, int height, Consumer<Notice> notices) {
        Arguments.require(
                left >= 0 && top >= 0 && step > 0 && width > 0 && height > 0,
                "a part needs a corner from 0,0 on, and a positive step and size");
        return new Reframing(this, width, height, notices).cropped(left, top, step);
    }

    /**
     * Returns the metadata of one frame of an array, taken alone: the axes that count frames are gone, and a NIfTI
     * volume's origin is that of the slice. Decoding one frame does this itself.
     */
    public Metadata ofFrame(ArrayLayout whole, int frame) {
        List<Axis> axes = axes();
        Metadata alone = axes.size() == whole.shape().length
                ? withAxes(axes.subList(whole.frameAxes().length, axes.size()))
                : this;
        return get(Kind.NIFTI_HEADER)
                .flatMap(Nifti::of)
                .map(header -> alone.with(Kind.NIFTI_HEADER, header.ofSlice(frame)))
                .orElse(alone);
    }

    /** Returns the metadata of the picture once it has been turned upright from this orientation, and has this size. */
    public Metadata turned(int orientation, int width, int height, Consumer<Notice> notices) {
        return new Reframing(this, width, height, notices).turned(orientation);
    }

    private Optional<Exif> exif() {
        return Optional.ofNullable(blocks.get(Kind.EXIF)).map(Exif::new);
    }

    /** Blocks whose ids a later version gave out are skipped. */
    static Metadata of(Map<Integer, byte[]> byId) {
        Map<Kind, byte[]> known = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.values()) {
            byte[] block = byId.get(kind.id);
            if (block != null) {
                known.put(kind, block);
            }
        }
        return new Metadata(known);
    }

    SortedMap<Integer, byte[]> byId() {
        SortedMap<Integer, byte[]> byId = new TreeMap<>();
        blocks.forEach((kind, block) -> byId.put(kind.id, block));
        return byId;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Metadata that
                && kinds().equals(that.kinds())
                && kinds().stream().allMatch(kind -> Arrays.equals(blocks.get(kind), that.blocks.get(kind)));
    }

    @Override
    public int hashCode() {
        return blocks.values().stream().mapToInt(Arrays::hashCode).sum();
    }

    @Override
    public String toString() {
        return kinds().toString();
    }
}
