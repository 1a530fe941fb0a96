package org.intarsia.imageio.tiff.raster;

import java.io.IOException;
import java.util.Arrays;
import org.intarsia.IntarsiaException;
import org.intarsia.SampleType;
import org.intarsia.imageio.tiff.directory.StoredDirectory;
import org.intarsia.imageio.tiff.directory.Tag;

/**
 * The samples of a stored pixel.
 *
 * @param type the narrowest that holds so many bits
 * @param planar whether each channel has segments of its own
 */
public record PixelFormat(int channels, int bits, SampleType type, boolean planar) {
    static final int THREE_BYTES = 24;

    private static final int MAX_CHANNELS = 1 << 13;
    private static final int LAST_COMPLEX_FORMAT = 6;

    /** SampleFormat for each value of the tag that came before it. */
    private static final int[] OLD_DATA_TYPES = {Tag.UNTYPED, Tag.SIGNED, Tag.UNSIGNED, Tag.FLOAT};

    static PixelFormat of(StoredDirectory page, int usualChannels, int usualBits) throws IOException {
        int channels = page.number(Tag.CHANNELS, usualChannels);
        if (channels < 1 || channels > MAX_CHANNELS) {
            throw new IntarsiaException(
                    "the TIFF has " + channels + " channels, and 1 to " + MAX_CHANNELS + " are read");
        }
        for (int tag : new int[] {Tag.BITS, Tag.SAMPLE_FORMAT}) {
            if (Arrays.stream(page.numbers(tag, channels)).distinct().count() > 1) {
                throw new IntarsiaException("a TIFF whose channels differ in depth or type is not read");
            }
        }
        int bits = page.number(Tag.BITS, usualBits);
        int oldType = OLD_DATA_TYPES[page.number(Tag.DATA_TYPE, 0) % OLD_DATA_TYPES.length];
        boolean planar = channels > 1 && page.number(Tag.PLANAR, Tag.INTERLEAVED) == Tag.SEPARATE;
        return new PixelFormat(channels, bits, typeOf(page.number(Tag.SAMPLE_FORMAT, oldType), bits), planar);
    }

    public int planes() {
        return planar ? channels : 1;
    }

    /** The samples that one pixel has in one segment. */
    public int segmentChannels() {
        return planar ? 1 : channels;
    }

    /** The packed bytes of a segment's row of so many pixels. */
    public long rowBytes(int pixels) {
        return ((long) pixels * segmentChannels() * bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    private static SampleType typeOf(int format, int bits) throws IntarsiaException {
        if (format > Tag.UNTYPED) {
            String kind = format <= LAST_COMPLEX_FORMAT ? "complex numbers" : "an unknown type of sample";
            throw new IntarsiaException("a TIFF of " + kind + " is not read");
        }
        if (format == Tag.FLOAT) {
            return switch (bits) {
                case Short.SIZE -> SampleType.FLOAT16;
                case THREE_BYTES, Integer.SIZE -> SampleType.FLOAT32;
                case Long.SIZE -> SampleType.FLOAT64;
                default -> throw new IntarsiaException("a TIFF of " + bits + "-bit floats is not read");
            };
        }
        if (bits < 1 || (bits > Integer.SIZE && bits != Long.SIZE)) {
            throw new IntarsiaException("a TIFF of " + bits + "-bit integers is not read");
        }
        if (bits == THREE_BYTES) {
            throw new IntarsiaException(
                    "a TIFF of 24-bit integers is not read, since writers differ on their byte order");
        }
        boolean signed = format == Tag.SIGNED;
        if (bits <= Byte.SIZE) {
            return signed ? SampleType.INT8 : SampleType.UINT8;
        }
        if (bits <= Short.SIZE) {
            return signed ? SampleType.INT16 : SampleType.UINT16;
        }
        if (bits <= Integer.SIZE) {
            return signed ? SampleType.INT32 : SampleType.UINT32;
        }
        return signed ? SampleType.INT64 : SampleType.UINT64;
    }
}
