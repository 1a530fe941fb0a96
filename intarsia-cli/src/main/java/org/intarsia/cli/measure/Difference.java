package org.intarsia.cli.measure;

import org.intarsia.Picture;
import org.intarsia.cli.text.Words;

/**
 * How two pictures of one shape differ. Palettes are looked up.
 *
 * @param meanSquaredError over the colour samples, so without alpha
 * @param peak the largest value of a sample, or 1 for floats
 * @param maxError over all samples; infinite where only one of two floats is NaN
 * @param changedPixels the pixels with any sample whose bits differ
 */
public record Difference(double meanSquaredError, double peak, double maxError, long changedPixels) {
    public static Difference between(Picture first, Picture second) {
        Pair pair = Pair.of(first, second);
        Picture a = pair.first();
        Picture b = pair.second();
        int colours = colourChannels(a);
        double squares = 0;
        double maxError = 0;
        long changedPixels = 0;
        for (int y = 0; y < a.height(); y++) {
            for (int x = 0; x < a.width(); x++) {
                boolean changed = false;
                for (int channel = 0; channel < a.channels(); channel++) {
                    if (a.sample(x, y, channel) != b.sample(x, y, channel)) {
                        double error = distance(value(a, x, y, channel), value(b, x, y, channel));
                        squares += channel < colours ? error * error : 0;
                        maxError = Math.max(maxError, error);
                        changed = true;
                    }
                }
                changedPixels += changed ? 1 : 0;
            }
        }
        return new Difference(squares / a.width() / a.height() / colours, peakOf(a), maxError, changedPixels);
    }

    /** The largest error among the channels of one pixel, of pictures without palettes. */
    public static double at(Picture first, Picture second, int x, int y) {
        double largest = 0;
        for (int channel = 0; channel < first.channels(); channel++) {
            largest = Math.max(largest, distance(value(first, x, y, channel), value(second, x, y, channel)));
        }
        return largest;
    }

    /** Whether both pictures have this value at the same samples. */
    public static boolean agreeOn(double marker, Picture first, Picture second) {
        Pair pair = Pair.of(first, second);
        double stored = first.isFloat() ? (float) marker : marker;
        for (int y = 0; y < first.height(); y++) {
            for (int x = 0; x < first.width(); x++) {
                for (int channel = 0; channel < pair.first().channels(); channel++) {
                    if ((distance(value(pair.first(), x, y, channel), stored) == 0)
                            != (distance(value(pair.second(), x, y, channel), stored) == 0)) {
                        return false;
                    }
                }
            }
        }
        return true;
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

    private static double peakOf(Picture picture) {
        return picture.isFloat() ? 1 : (double) ((1L << picture.bits()) - 1);
    }

    private static double distance(double a, double b) {
        if (Double.compare(a, b) == 0) {
            return 0;
        }
        return Double.isNaN(a - b) ? Double.POSITIVE_INFINITY : Math.abs(a - b);
    }

    private record Pair(Picture first, Picture second) {
        static Pair of(Picture first, Picture second) {
            Pair pair = new Pair(first.expandPalette(), second.expandPalette());
            if (!Words.shape(pair.first).equals(Words.shape(pair.second))) {
                throw new IllegalArgumentException(
                        "one picture is " + Words.shape(pair.first) + " and the other " + Words.shape(pair.second));
            }
            return pair;
        }
    }
}
