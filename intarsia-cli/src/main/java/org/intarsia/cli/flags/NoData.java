package org.intarsia.cli.flags;

import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.cli.io.Pictures;

/** Turns the value of {@code --no-data} into a sample. Signed samples are stored plus half their range. */
public final class NoData {
    private NoData() {}

    /** An array holds true values, but for the complement of those that were stored with white at zero. */
    public static double asHeld(double value, ArraySource source) {
        ArrayLayout layout = source.layout();
        boolean complemented = source.metadata().has(Kind.WHITE_IS_ZERO)
                && !layout.type().isFloat()
                && !layout.type().isSignedInteger();
        return complemented ? Math.scalb(1.0, layout.bits()) - 1 - value : value;
    }

    public static double asStored(double value, Picture picture) {
        if (!Pictures.isSigned(picture)) {
            return asHeld(value, ArraySource.of(picture));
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
