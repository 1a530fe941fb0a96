package org.intarsia.coder.floats.alphabet;

/** Gives each index of an alphabet the coordinate in which samples are predicted. Coordinates rise, within about -1 to 1. */
public final class Domain {
    /** What a coordinate is in proportion to. */
    public enum Measure {
        /** The index, which for a range of floats is about the logarithm. */
        INDEX,
        VALUE,
        /** Minus one over the value. The depth of a plane is a plane in this measure. */
        RECIPROCAL
    }

    /** No cell counts as narrower, so that squares of widths are ordinary doubles. */
    public static final double FINEST = Binades.power(-100);

    private static final float LARGEST_EXPONENT = 1000;

    private final Alphabet alphabet;
    private final Measure measure;
    private final long first;
    private final long last;
    private final double unit;
    private final double inverseUnit;

    /** The alphabet has two numbers at least. */
    public Domain(Alphabet alphabet, Measure measure) {
        this.alphabet = alphabet;
        this.measure = measure;
        first = alphabet.first();
        last = alphabet.last();
        double largest = Math.max(Math.abs(measured(first)), Math.abs(measured(last)));
        int exponent = (int) Binades.clamp(Binades.log(largest), -LARGEST_EXPONENT, LARGEST_EXPONENT);
        unit = Binades.power((float) -exponent);
        inverseUnit = Binades.power((float) exponent);
    }

    /** Whether all of an alphabet's numbers have one sign, and reciprocals. */
    public static boolean hasReciprocals(Alphabet alphabet) {
        return alphabet.value(alphabet.first()) >= Double.MIN_NORMAL
                || alphabet.value(alphabet.last()) <= -Double.MIN_NORMAL;
    }

    public long first() {
        return first;
    }

    public long last() {
        return last;
    }

    /** Whether all cells are equally wide. */
    public boolean isEven() {
        return measure == Measure.INDEX;
    }

    public double at(long index) {
        return measured(index) * unit;
    }

    /** The width of the cell of an index, taken as the distance to the next, or from the one before the last. */
    public double cell(long index) {
        long lower = Math.min(index, last - 1);
        double width = isEven() ? unit : at(lower + 1) - at(lower);
        return width > FINEST ? width : FINEST;
    }

    /** Where the cell of an index starts, measured from an anchor nearby so that no digit of a double is lost. */
    public double edge(long index, double anchor) {
        if (index <= first) {
            return at(first) - anchor - cell(first) / 2;
        }
        if (index > last) {
            return at(last) - anchor + cell(last) / 2;
        }
        return ((at(index - 1) - anchor) + (at(index) - anchor)) / 2;
    }

    public long nearest(double coordinate) {
        double place = coordinate * inverseUnit;
        if (measure == Measure.INDEX) {
            return Binades.round(place, first, last);
        }
        if (measure == Measure.VALUE) {
            return alphabet.nearest(place);
        }
        boolean positive = alphabet.value(first) > 0;
        if (positive ? place >= 0 : place <= 0) {
            return positive ? last : first;
        }
        return alphabet.nearest(-1 / place);
    }

    private double measured(long index) {
        if (measure == Measure.INDEX) {
            return (double) index;
        }
        return measure == Measure.VALUE ? alphabet.value(index) : -1 / alphabet.value(index);
    }
}
