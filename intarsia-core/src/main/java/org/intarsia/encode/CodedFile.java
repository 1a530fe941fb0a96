package org.intarsia.encode;

import org.intarsia.picture.Layout;

/** A file, and the squared error of its colour samples if it was coded to a lossy target. */
public record CodedFile(byte[] bytes, double squaredError) {
    public double psnr(Layout layout) {
        return psnrAt(squaredError, layout);
    }

    public static double psnrAt(double squaredError, Layout layout) {
        return 10 * StrictMath.log10(squaredErrorAt(0, layout) / squaredError);
    }

    /** The total squared error at which a picture has this PSNR. */
    public static double squaredErrorAt(double psnr, Layout layout) {
        double peak = Integer.toUnsignedLong(layout.maxValue());
        return peak * peak * layout.pixels() * layout.colourChannels() / StrictMath.pow(10, psnr / 10);
    }
}
