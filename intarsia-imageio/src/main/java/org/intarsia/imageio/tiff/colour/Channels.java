package org.intarsia.imageio.tiff.colour;

import java.util.List;
import org.intarsia.ArrayLayout;
import org.intarsia.ChannelRole;
import org.intarsia.SampleType;

/** Changes to unsigned samples that reading makes and writing undoes. Each works in place. */
public final class Channels {
    private Channels() {}

    public static boolean isUnsigned(SampleType type) {
        return !type.isFloat() && !type.isSignedInteger();
    }

    /** Turns the first channel from white as zero to black as zero, or back. */
    public static byte[] complement(byte[] samples, ArrayLayout layout) {
        long ones = fullScale(layout.bits());
        int step = layout.pixelBytes();
        for (int b = 0; b < layout.type().bytes(); b++) {
            byte mask = (byte) (ones >>> (b * Byte.SIZE));
            for (int at = b; at < samples.length; at += step) {
                samples[at] ^= mask;
            }
        }
        return samples;
    }

    /** Whether the colours can be divided by alpha, and multiplied by it again to give the same numbers. */
    public static boolean canDivideByAlpha(ArrayLayout layout) {
        return isUnsigned(layout.type())
                && layout.bits() <= Integer.SIZE
                && layout.roles().contains(ChannelRole.ALPHA);
    }

    public static byte[] multiplyByAlpha(byte[] samples, ArrayLayout layout) {
        scaleColours(samples, layout, false);
        return samples;
    }

    /** Returns whether no colour was brighter than its alpha, and so had to be clipped. */
    static boolean divideByAlpha(byte[] samples, ArrayLayout layout) {
        return scaleColours(samples, layout, true);
    }

    static long fullScale(int bits) {
        return -1L >>> (Long.SIZE - bits);
    }

    private static boolean scaleColours(byte[] samples, ArrayLayout layout, boolean divide) {
        SampleType type = layout.type();
        List<ChannelRole> roles = layout.roles();
        int alphaAt = roles.indexOf(ChannelRole.ALPHA);
        int colours = roles.lastIndexOf(ChannelRole.COLOUR) + 1;
        double opaque = (double) fullScale(layout.bits());
        boolean fits = true;
        for (int pixel = 0; pixel < samples.length / type.bytes(); pixel += roles.size()) {
            double alpha = type.getDouble(samples, pixel + alphaAt);
            for (int i = pixel; alpha > 0 && i < pixel + colours; i++) {
                double value = type.getDouble(samples, i);
                fits &= value <= alpha;
                type.setLong(
                        samples,
                        i,
                        Math.round(Math.min(opaque, divide ? value * opaque / alpha : value * alpha / opaque)));
            }
        }
        return fits;
    }
}
