package org.intarsia.cli.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.OptionalDouble;
import org.intarsia.ArraySource;
import org.intarsia.Metadata;
import org.intarsia.Picture;

/**
 * How two pictures or arrays of one shape differ. Palettes are looked up.
 *
 * @param meanSquaredError over the colour samples, so without alpha
 * @param peak the largest value of a sample, or 1 for floats
 * @param maxError over all samples; infinite where only one of two floats is NaN
 * @param changedPixels the pixels with any sample whose bits differ
 */
public record Difference(double meanSquaredError, double peak, double maxError, long changedPixels) {
    public static Difference between(Picture first, Picture second) {
        return compare(first, second, OptionalDouble.empty()).difference();
    }

    /** The largest error among the channels of one pixel, of pictures without palettes. */
    public static double at(Picture first, Picture second, int x, int y) {
        double largest = 0;
        for (int channel = 0; channel < first.channels(); channel++) {
            largest = Math.max(largest, distance(value(first, x, y, channel), value(second, x, y, channel)));
        }
        return largest;
    }

    /** Whether both pictures have this stored value at the same samples. */
    public static boolean agreeOn(double marker, Picture first, Picture second) {
        return compare(first, second, OptionalDouble.of(marker)).markersAgree();
    }

    /** In decibels; infinite if the colours are the same. */
    public double psnr() {
        return 10 * StrictMath.log10(peak * peak / meanSquaredError);
    }

    /** A sample as a number, whatever its type. */
    public static double value(Picture picture, int x, int y, int channel) {
        int sample = picture.sample(x, y, channel);
        return picture.isFloat() ? (double) Float.intBitsToFloat(sample) : (double) Integer.toUnsignedLong(sample);
    }

    public static int colourChannels(Picture picture) {
        return picture.channels() < 3 ? 1 : 3;
    }

    static double distance(double a, double b) {
        if (Double.compare(a, b) == 0) {
            return 0;
        }
        return Double.isNaN(a - b) ? Double.POSITIVE_INFINITY : Math.abs(a - b);
    }

    private static Comparison compare(Picture first, Picture second, OptionalDouble marker) {
        try {
            return new Comparison(
                    ArraySource.of(first.withMetadata(Metadata.NONE)),
                    ArraySource.of(second.withMetadata(Metadata.NONE)),
                    marker);
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }
}
