package org.intarsia;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.intarsia.entropy.BadDataException;
import org.intarsia.format.CodedFile;
import org.intarsia.format.FileDecoder;
import org.intarsia.format.FileEncoder;
import org.intarsia.format.Plan;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.segment.Appearance;
import org.intarsia.segment.Segmenters;

/**
 * The codec.
 *
 * <pre>{@code
 * Picture mask = Picture.ofBytes(640, 480, 1, 8, samples);
 * byte[] exact = Intarsia.encode(mask);
 * byte[] small = Intarsia.encode(photo, EncodeOptions.quality(75));
 * Picture back = Intarsia.decode(exact);
 * }</pre>
 *
 * <p>Every method is safe to call from many threads. Bad data is an {@link IntarsiaException}; a request that cannot
 * be met is an {@link IllegalArgumentException}.
 */
public final class Intarsia {
    private Intarsia() {}

    /** Encodes a picture exactly. */
    public static byte[] encode(Picture picture) {
        return encode(picture, EncodeOptions.lossless());
    }

    /** Encodes a picture. Unless the options keep it exact, a palette is looked up first. */
    public static byte[] encode(Picture picture, EncodeOptions options) {
        return encodeAndMeasure(picture, options).bytes();
    }

    /** Encodes a picture, and also tells the fidelity reached, which spares decoding it. */
    public static Encoding encodeAndMeasure(Picture picture, EncodeOptions options) {
        Picture source = options.changesSamples() ? picture.expandPalette() : picture;
        Layout layout = source.samples().layout();
        Plan plan = options.planFor(layout);
        CodedFile file =
                FileEncoder.encode(source.content(), plan, options.execution().workers());
        return new Encoding(
                file.bytes(), plan.target().isLossy() ? OptionalDouble.of(file.psnr(layout)) : OptionalDouble.empty());
    }

    /** Decodes a whole file. */
    public static Picture decode(byte[] file) throws IntarsiaException {
        return decode(file, DecodeOptions.DEFAULT);
    }

    /** Decodes a file, or a part of it. */
    public static Picture decode(byte[] file, DecodeOptions options) throws IntarsiaException {
        return read(
                file,
                options.limits(),
                decoder -> Picture.of(decoder.decode(
                        options.cropOf(decoder.header().layout()),
                        options.scale(),
                        options.execution().workers())));
    }

    /** Returns the partition that the file was coded along, if it was given one. */
    public static Optional<Partition> decodePartition(byte[] file, DecodeOptions options) throws IntarsiaException {
        return read(
                file,
                options.limits(),
                decoder -> Optional.ofNullable(decoder.decodeLabels(
                                options.cropOf(decoder.header().layout()),
                                options.scale(),
                                options.execution().workers()))
                        .map(labels -> Partition.of(new Picture(labels, null, Metadata.NONE))));
    }

    /** Checks a file and tells the size and type of its picture, decoding nothing. */
    public static Description describe(byte[] file, Limits limits) throws IntarsiaException {
        return read(file, limits, Description::new);
    }

    /** Checks a file and tells what it holds, decoding only its contours. */
    public static Inspection inspect(byte[] file) throws IntarsiaException {
        return inspect(file, Limits.DEFAULT);
    }

    /** Inspects a file within other limits. */
    public static Inspection inspect(byte[] file, Limits limits) throws IntarsiaException {
        return read(file, limits, decoder -> new Inspection(decoder, file.length));
    }

    /**
     * Restores missing pixels from those around them; at least one must be known. Known pixels never change, and no
     * sample leaves the range of the known ones.
     */
    public static Picture fill(Picture picture, FillOptions options) {
        return new Picture(options.fill(picture), picture.palette().orElse(null), picture.metadata());
    }

    /** Maps a file's regions and bits on to its picture, which takes as long as decoding it. */
    public static Anatomy dissect(byte[] file, Limits limits) throws IntarsiaException {
        return read(file, limits, decoder -> new Anatomy(decoder, file.length));
    }

    /** Cuts a picture into connected regions, labelled from 0 in the raster order of their first pixels. */
    public static Partition segment(Picture picture, SegmentOptions options) {
        Planes shown = Appearance.of(picture.expandPalette().samples().read());
        return Partition.of(Segmenters.segment(shown, options.settings()));
    }

    private static <T> T read(byte[] file, Limits limits, Function<FileDecoder, T> reading) throws IntarsiaException {
        try {
            return reading.apply(new FileDecoder(file, limits.maxPixels(), limits.maxMetadataBytes()));
        } catch (BadDataException bad) {
            throw new IntarsiaException(String.valueOf(bad.getMessage()), bad);
        }
    }
}
