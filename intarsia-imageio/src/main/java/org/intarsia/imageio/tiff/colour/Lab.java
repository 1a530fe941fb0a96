package org.intarsia.imageio.tiff.colour;

import org.intarsia.SampleType;
import org.intarsia.imageio.tiff.directory.Tag;

/** CIE L*a*b*, in any of TIFF's three encodings, to sRGB. White is D50, as in Photoshop and ICC profiles. */
final class Lab {
    private static final int COMPONENTS = 3;

    /** Linear sRGB from X, Y and Z relative to D50 white, with Bradford's adaptation. Each row sums to 1. */
    private static final double[][] RGB_FROM_XYZ = {
        {3.0217266, -1.6168667, -0.4048599}, {-0.9437481, 1.9161415, 0.0276066}, {0.0693711, -0.2289914, 1.1596203}
    };

    private static final double KNEE = 6.0 / 29;

    private final int encoding;
    private final SampleType type;
    private final double top;

    /** For samples of 8 or 16 bits. */
    Lab(int encoding, SampleType type) {
        this.encoding = encoding;
        this.type = type;
        top = (1 << type.bits()) - 1;
    }

    /** Converts the first three channels in place; or, if there are fewer, lightness alone to grey. */
    byte[] toRgb(byte[] samples, int channels) {
        boolean colour = channels >= COMPONENTS;
        for (int i = 0; i < samples.length / type.bytes(); i += channels) {
            double middle = (100.0 * type.getLong(samples, i) / top + 16) / 116;
            double x = cube(middle + (colour ? chroma(type.getLong(samples, i + 1), true) / 500 : 0));
            double y = cube(middle);
            double z = cube(middle - (colour ? chroma(type.getLong(samples, i + 2), false) / 200 : 0));
            for (int c = 0; c < (colour ? COMPONENTS : 1); c++) {
                double[] row = RGB_FROM_XYZ[c];
                type.setLong(samples, i + c, Math.round(top * encode(row[0] * x + row[1] * y + row[2] * z)));
            }
        }
        return samples;
    }

    private double chroma(long code, boolean isA) {
        double unit = 1 << (type.bits() - Byte.SIZE);
        double middle = 1 << (type.bits() - 1);
        return switch (encoding) {
            case Tag.CIE_LAB -> ((double) code - (code < middle ? 0 : 2 * middle)) / unit;
            case Tag.ICC_LAB -> ((double) code - middle) / unit;
            // The default ranges of RFC 3949: a from -85 to 85, and b from -75 to 125.
            default -> isA ? ((double) code - middle) * 170 / top : ((double) code - 0.75 * middle) * 200 / top;
        };
    }

    private static double cube(double value) {
        return value > KNEE ? value * value * value : 3 * KNEE * KNEE * (value - 4.0 / 29);
    }

    /** The transfer function of sRGB. */
    private static double encode(double linear) {
        double bounded = Math.max(0, Math.min(1, linear));
        return bounded <= 0.0031308 ? 12.92 * bounded : 1.055 * StrictMath.pow(bounded, 1 / 2.4) - 0.055;
    }
}
