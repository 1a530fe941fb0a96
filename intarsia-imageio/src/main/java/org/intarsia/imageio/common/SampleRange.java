package org.intarsia.imageio.common;

import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.Picture;

/** What the integer samples of a picture mean, and how they are brought to a depth that a format has. */
public final class SampleRange {
    /** The role of a channel that is neither colour nor alpha. */
    public static final byte PLAIN_BAND = 2;

    private static final int BYTE_MAX = 0xFF;

    private SampleRange() {}

    public static boolean isSigned(Picture picture) {
        return !picture.isFloat() && picture.metadata().kinds().contains(Metadata.Kind.SIGNED);
    }

    /** The sample that means full intensity, for pictures of at most 16 bits. */
    public static int maxValue(Picture picture) {
        return maxValue(picture.bits(), picture.metadata());
    }

    public static int maxValue(int bits, Metadata metadata) {
        int full = fullScale(bits);
        byte[] stated = metadata.get(Metadata.Kind.MAX_VALUE).orElse(new byte[0]);
        int value = stated.length == Short.BYTES ? Bytes.unsignedShort(stated, 0) : 0;
        return value > 0 && value < full ? value : full;
    }

    /** Whether full intensity lies below the top of the picture's bits. */
    public static boolean hasOwnMaxValue(Picture picture) {
        return picture.bits() <= Short.SIZE
                && picture.palette().isEmpty()
                && maxValue(picture) != fullScale(picture.bits());
    }

    /** The opaque colours that grey samples of at most 8 bits stand for. */
    public static int[] greyRamp(int bits) {
        int full = fullScale(bits);
        int[] ramp = new int[full + 1];
        for (int i = 0; i <= full; i++) {
            ramp[i] = 0xFF000000 | ((i * BYTE_MAX + full / 2) / full * 0x010101);
        }
        return ramp;
    }

    /** Whether any colour of the palette is less than opaque. */
    public static boolean isTranslucent(int[] palette) {
        for (int colour : palette) {
            if (colour >>> 24 != BYTE_MAX) {
                return true;
            }
        }
        return false;
    }

    public static int fullScale(int bits) {
        return -1 >>> (Integer.SIZE - bits);
    }

    public static int bitsFor(int maxValue) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(maxValue);
    }

    /** The metadata that says so, if full intensity is not all ones. */
    public static Metadata stating(int maxValue, Metadata metadata) {
        return maxValue == fullScale(bitsFor(maxValue))
                ? metadata
                : metadata.with(Metadata.Kind.MAX_VALUE, new byte[] {(byte) (maxValue >> 8), (byte) maxValue});
    }

    /** What is said of a picture that is scaled to so many bits. */
    public static Notice scaling(Picture picture, int bits) {
        return Notice.converted(
                "the range of the samples", bits + " bits, so that " + maxValue(picture) + " is " + fullScale(bits));
    }

    /** Whether a channel is neither colour nor alpha, as an infrared band is. */
    public static boolean hasPlainBands(Picture picture) {
        for (byte role : picture.metadata().get(Metadata.Kind.CHANNEL_ROLES).orElse(new byte[0])) {
            if (role == PLAIN_BAND) {
                return true;
            }
        }
        return false;
    }

    /** The picture in 8 bits if that keeps every intensity exactly, and otherwise in 16. */
    public static Picture inWholeBytes(Picture picture) {
        return scaled(picture, BYTE_MAX % maxValue(picture) == 0 ? Byte.SIZE : Short.SIZE);
    }

    /** The picture with full intensity at the top of 8 or 16 bits. It must have no palette. */
    public static Picture scaled(Picture picture, int bits) {
        int from = maxValue(picture);
        long to = fullScale(bits);
        if (from == to && picture.bits() == bits) {
            return picture;
        }
        SampleBuffer source = SampleBuffer.of(picture);
        SampleBuffer target = new SampleBuffer(picture.width(), picture.height(), picture.channels(), bits);
        for (int i = 0; i < source.count(); i++) {
            target.set(i, (int) ((Math.min(source.get(i), from) * to + from / 2) / from));
        }
        return target.toPicture().withMetadata(picture.metadata().without(Metadata.Kind.MAX_VALUE));
    }
}
