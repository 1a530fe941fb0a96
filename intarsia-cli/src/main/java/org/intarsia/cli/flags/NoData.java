package org.intarsia.cli.flags;

import org.intarsia.Picture;
import org.intarsia.cli.io.Pictures;

/** Turns the value of {@code --no-data} into a sample. Signed samples are stored plus half their range. */
public final class NoData {
    private NoData() {}

    public static double asStored(double value, Picture picture) {
        if (!Pictures.isSigned(picture)) {
            return value;
        }
        long half = 1L << (picture.bits() - 1);
        double stored = value + (double) half;
        if (value != Math.rint(value) || stored < 0 || stored >= 2.0 * (double) half) {
            throw new IllegalArgumentException(
                    "no-data must be a whole number from " + -half + " to " + (half - 1) + " for this picture");
        }
        return stored;
    }
}
