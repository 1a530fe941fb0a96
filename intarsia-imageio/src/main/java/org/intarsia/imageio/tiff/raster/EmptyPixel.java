package org.intarsia.imageio.tiff.raster;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.intarsia.SampleType;
import org.intarsia.imageio.tiff.directory.Tag;

/** The stored pixel that stands for one of a segment that was left out: no-data in every channel, or else 0. */
public final class EmptyPixel {
    private static final int HALF_INFINITY = 0x7C00;
    private static final int HALF_NAN = 0x7E00;
    private static final int HALF_SIGN = 0x8000;

    private EmptyPixel() {}

    public static byte[] of(Storage storage, Optional<String> noData) {
        PixelFormat pixel = storage.pixel();
        SampleType type = pixel.type();
        long value = noData.map(text -> type.isFloat() ? floatBits(parse(text), type) : integer(text, pixel))
                .orElse(0L);
        byte[] bytes = new byte[pixel.channels() * type.bytes()];
        for (int c = 0; c < pixel.channels(); c++) {
            boolean chroma = storage.photometric() == Tag.YCBCR && (c == 1 || c == 2);
            type.setLong(bytes, c, chroma ? 1L << (pixel.bits() - 1) : value);
        }
        return bytes;
    }

    /** Rounded, and held within the samples' range, as GDAL does. */
    private static long integer(String text, PixelFormat pixel) {
        BigInteger value = text.matches("-?\\d+") ? new BigInteger(text) : BigInteger.valueOf(Math.round(parse(text)));
        boolean signed = pixel.type().isSignedInteger();
        BigInteger end = BigInteger.ONE.shiftLeft(pixel.bits() - (signed ? 1 : 0));
        return value.max(signed ? end.negate() : BigInteger.ZERO)
                .min(end.subtract(BigInteger.ONE))
                .longValue();
    }

    private static long floatBits(double value, SampleType type) {
        return switch (type) {
            case FLOAT64 -> Double.doubleToRawLongBits(value);
            case FLOAT32 -> Float.floatToRawIntBits((float) value);
            default -> Double.isNaN(value) ? HALF_NAN : (value < 0 ? HALF_SIGN : 0) | nearestHalf(Math.abs(value));
        };
    }

    /** Patterns rise with their values, and a double has 42 more bits of fraction and 1008 more in its bias. */
    private static long nearestHalf(double magnitude) {
        long scaled = Double.doubleToRawLongBits(Math.scalb(magnitude, -1008));
        return Math.min(HALF_INFINITY, (scaled + (1L << 41)) >> 42);
    }

    private static double parse(String text) {
        String lower = text.toLowerCase(Locale.ROOT).replace(',', '.');
        if (lower.contains("nan")) {
            return Double.NaN;
        }
        if (lower.contains("inf")) {
            return lower.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        try {
            return Double.parseDouble(lower);
        } catch (NumberFormatException malformed) {
            return 0;
        }
    }
}
