package org.intarsia.imageio.tiff.colour;

import java.io.IOException;
import java.util.Arrays;
import org.intarsia.SampleType;
import org.intarsia.imageio.tiff.directory.Field;
import org.intarsia.imageio.tiff.directory.StoredDirectory;
import org.intarsia.imageio.tiff.directory.Tag;

/** YCbCr to RGB (TIFF 6.0, section 21), in libjpeg's fixed point, so that JPEG gives the same samples as there. */
public final class YCbCr {
    private static final double[] BT_601 = {0.299, 0.587, 0.114};
    private static final int COMPONENTS = 3;
    private static final int FRACTION_BITS = 16;
    private static final long HALF = 1 << (FRACTION_BITS - 1);

    /** libjpeg states its factors to five decimals. */
    private static final double DECIMALS = 1e5;

    public static final YCbCr JFIF = new YCbCr(BT_601, fullRange(Byte.SIZE), Byte.SIZE);

    private final long redFromCr;
    private final long greenFromCb;
    private final long greenFromCr;
    private final long blueFromCb;
    private final int top;

    /** For each component and code, luma from 0 or chroma about 0, at full range. */
    private final int[][] levels = new int[COMPONENTS][];

    private YCbCr(double[] luma, double[] reference, int bits) {
        redFromCr = fixed(2 - 2 * luma[0]);
        blueFromCb = fixed(2 - 2 * luma[2]);
        greenFromCr = fixed((2 - 2 * luma[0]) * luma[0] / luma[1]);
        greenFromCb = fixed((2 - 2 * luma[2]) * luma[2] / luma[1]);
        top = (1 << bits) - 1;
        for (int c = 0; c < COMPONENTS; c++) {
            double black = reference[2 * c];
            int range = c == 0 ? top : top / 2;
            double gain = range / (reference[2 * c + 1] - black);
            levels[c] = new int[top + 1];
            Arrays.setAll(levels[c], code -> (int) Math.round((code - black) * gain));
        }
    }

    /** The conversion that a page states, for samples of at most 16 bits. */
    static YCbCr of(StoredDirectory page, int bits) throws IOException {
        double[] luma = page.get(Tag.YCBCR_COEFFICIENTS, COMPONENTS)
                .map(Field::reals)
                .filter(given ->
                        given.length == COMPONENTS && Arrays.stream(given).allMatch(k -> k > 0 && k < 1))
                .orElse(BT_601);
        // Chroma whose zero is at code 0 is the default for RGB, which writers copy without meaning it.
        double[] reference = page.get(Tag.REFERENCE_BLACK_WHITE, 2 * COMPONENTS)
                .map(Field::reals)
                .filter(given -> given.length == 2 * COMPONENTS && given[2] > 0)
                .filter(given -> given[0] < given[1] && given[2] < given[3] && given[4] < given[5])
                .orElse(fullRange(bits));
        return new YCbCr(luma, reference, bits);
    }

    /** Converts the first three channels in place. */
    public byte[] toRgb(byte[] samples, SampleType type, int channels) {
        int count = samples.length / type.bytes();
        boolean wide = type.bytes() > 1;
        for (int i = 0; i < count; i += channels) {
            long y = levels[0][get(samples, wide, i)];
            long cb = levels[1][get(samples, wide, i + 1)];
            long cr = levels[2][get(samples, wide, i + 2)];
            set(samples, wide, i, clamp(y + ((redFromCr * cr + HALF) >> FRACTION_BITS)));
            set(samples, wide, i + 1, clamp(y + ((HALF - greenFromCb * cb - greenFromCr * cr) >> FRACTION_BITS)));
            set(samples, wide, i + 2, clamp(y + ((blueFromCb * cb + HALF) >> FRACTION_BITS)));
        }
        return samples;
    }

    private static int get(byte[] samples, boolean wide, int index) {
        return wide ? (int) SampleType.UINT16.getLong(samples, index) : samples[index] & 0xFF;
    }

    private static void set(byte[] samples, boolean wide, int index, long value) {
        if (wide) {
            SampleType.UINT16.setLong(samples, index, value);
        } else {
            samples[index] = (byte) value;
        }
    }

    private long clamp(long value) {
        return Math.max(0, Math.min(top, value));
    }

    private static double[] fullRange(int bits) {
        double top = (1 << bits) - 1;
        double middle = 1 << (bits - 1);
        return new double[] {0, top, middle, top, middle, top};
    }

    private static long fixed(double factor) {
        return Math.round(Math.round(factor * DECIMALS) / DECIMALS * (1 << FRACTION_BITS));
    }
}
