package org.intarsia.imageio;

import org.intarsia.Picture;
import org.intarsia.imageio.common.SampleRange;
import org.jspecify.annotations.Nullable;

/** Which pictures each format can hold. */
final class Capacity {
    private static final int MAX_JPEG_SIDE = 65_500;
    private static final int MAX_BMP_PIXELS = 500_000_000;
    private static final int BYTE_MAX = 0xFF;

    private Capacity() {}

    static void check(Picture picture, Format format) {
        String obstacle = obstacle(picture, format);
        if (obstacle != null) {
            Format able = obstacle(picture, Format.PNG) == null ? Format.PNG : Format.TIFF;
            throw new IllegalArgumentException(format + " " + obstacle + "; write " + able + " instead");
        }
    }

    private static @Nullable String obstacle(Picture picture, Format format) {
        if (!format.isWritable()) {
            return "is only read";
        }
        if (format == Format.TIFF) {
            return null;
        }
        if (picture.isFloat() != (format == Format.PFM)) {
            return picture.isFloat() ? "cannot hold floats" : "holds only floats";
        }
        if (!picture.isFloat() && picture.bits() > Short.SIZE) {
            return "cannot hold 32-bit samples";
        }
        if (SampleRange.isSigned(picture)) {
            return "cannot hold signed samples";
        }
        if (format != Format.PAM && picture.channels() > 1 && SampleRange.hasPlainBands(picture)) {
            return "cannot hold a band that is neither colour nor alpha";
        }
        if (format != Format.PNG && format != Format.BMP && format != Format.PAM && hasAlpha(picture)) {
            return "cannot hold transparency";
        }
        boolean bytesOnly = format == Format.JPEG || format == Format.BMP;
        if (bytesOnly && picture.palette().isEmpty() && SampleRange.maxValue(picture) > BYTE_MAX) {
            return "cannot hold samples of more than 8 bits";
        }
        if (format == Format.BMP && (long) picture.width() * picture.height() > MAX_BMP_PIXELS) {
            return "cannot hold so many pixels";
        }
        if (format == Format.JPEG && Math.max(picture.width(), picture.height()) > MAX_JPEG_SIDE) {
            return "cannot hold a side of more than " + MAX_JPEG_SIDE + " pixels";
        }
        return null;
    }

    private static boolean hasAlpha(Picture picture) {
        return picture.channels() % 2 == 0
                || SampleRange.isTranslucent(picture.palette().orElse(new int[0]));
    }
}
