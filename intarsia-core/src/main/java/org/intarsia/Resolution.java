package org.intarsia;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.intarsia.metadata.Exif;

/**
 * How many pixels make a unit of length.
 *
 * @param x along a row
 * @param y down a column
 * @param unit the unit, as the source gave it
 */
public record Resolution(double x, double y, Unit unit) {
    static final Resolution UNKNOWN = new Resolution(1, 1, Unit.NONE);

    private static final int FLOAT_CODED = 0x10;
    private static final int SQUARE = 0x20;

    /** A unit of length. Files store its position here. */
    public enum Unit {
        /** None is stated: the two numbers give the shape of a pixel, or the description names the unit. */
        NONE(Double.NaN),
        /** As in TIFF and JPEG. */
        INCH(0.0254),
        /** As in TIFF and JPEG. */
        CENTIMETRE(0.01),
        /** As in PNG and BMP. */
        METRE(1);

        private final double metres;

        Unit(double metres) {
            this.metres = metres;
        }
    }

    /** Checks that both numbers are positive and finite. */
    public Resolution {
        Objects.requireNonNull(unit);
        if (!isSound(x) || !isSound(y)) {
            throw new IllegalArgumentException("a resolution must be positive and finite, not " + x + " by " + y);
        }
    }

    /** Returns the resolution that a file states, or nothing if a number is not positive and finite. */
    public static Optional<Resolution> stated(double x, double y, Unit unit) {
        return isSound(x) && isSound(y) ? Optional.of(new Resolution(x, y, unit)) : Optional.empty();
    }

    /** Returns the same resolution in another unit. One that has no unit stays as it is. */
    public Resolution in(Unit other) {
        if (unit == other || unit == Unit.NONE || other == Unit.NONE) {
            return this;
        }
        return stated(x * other.metres / unit.metres, y * other.metres / unit.metres, other)
                .orElse(this);
    }

    /** A byte of unit and flags, then x, and y unless it is equal: floats if that is exact, else doubles. */
    @SuppressWarnings("EnumOrdinal")
    byte[] toBlock() {
        boolean floats = (float) x == x && (float) y == y;
        ByteBuffer block = ByteBuffer.allocate(1 + 2 * Double.BYTES);
        block.put((byte) (unit.ordinal() | (floats ? FLOAT_CODED : 0) | (x == y ? SQUARE : 0)));
        for (double value : x == y ? new double[] {x} : new double[] {x, y}) {
            if (floats) {
                block.putFloat((float) value);
            } else {
                block.putDouble(value);
            }
        }
        return Arrays.copyOf(block.array(), block.position());
    }

    @SuppressWarnings("EnumOrdinal")
    static Optional<Resolution> of(byte[] block) {
        int flags = block.length == 0 ? 0 : block[0] & 0xFF;
        int unit = flags & ~(FLOAT_CODED | SQUARE);
        int size = (flags & FLOAT_CODED) != 0 ? Float.BYTES : Double.BYTES;
        if (unit >= Unit.values().length || block.length != 1 + ((flags & SQUARE) != 0 ? size : 2 * size)) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.wrap(block);
        int last = block.length - size;
        return size == Float.BYTES
                ? stated(bytes.getFloat(1), bytes.getFloat(last), Unit.values()[unit])
                : stated(bytes.getDouble(1), bytes.getDouble(last), Unit.values()[unit]);
    }

    static Optional<Resolution> of(Exif exif) {
        long code = exif.resolutionUnit();
        Unit unit = code == 2 ? Unit.INCH : code == 3 ? Unit.CENTIMETRE : Unit.NONE;
        return stated(exif.resolution(0), exif.resolution(1), unit).filter(stated -> !stated.equals(UNKNOWN));
    }

    private static boolean isSound(double value) {
        return value > 0 && value < Double.POSITIVE_INFINITY;
    }
}
