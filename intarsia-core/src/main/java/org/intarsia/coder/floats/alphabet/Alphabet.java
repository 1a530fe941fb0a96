package org.intarsia.coder.floats.alphabet;

import java.util.Arrays;

/** The finite numbers that a channel draws on, numbered in rising order by <i>indices</i> from first to last. */
public sealed interface Alphabet {
    FloatFormat format();

    long first();

    long last();

    /** The key of an index's number. */
    long key(long index);

    double value(long index);

    /** The index whose number is nearest. */
    long nearest(double value);

    /** Every float of a range: an index is a key. */
    record KeyRange(FloatFormat format, long first, long last) implements Alphabet {
        @Override
        public long key(long index) {
            return index;
        }

        @Override
        public double value(long index) {
            return format.value(index);
        }

        @Override
        public long nearest(double value) {
            return Math.max(first, Math.min(last, format.nearest(value)));
        }
    }

    /** Evenly spaced numbers, such as decimals and scaled integers, each rounded to the format. */
    record ValueLattice(FloatFormat format, long first, long last, double step, double origin, double divisor)
            implements Alphabet {
        /** Indices lie within this distance of zero, where doubles hold them exactly. */
        public static final long REACH = 1L << 53;

        @Override
        public long key(long index) {
            return format.nearest(value(index));
        }

        @Override
        public double value(long index) {
            return ((double) index * step + origin) / divisor;
        }

        @Override
        public long nearest(double value) {
            return Binades.round((value * divisor - origin) / step, first, last);
        }

        public ValueLattice between(long newFirst, long newLast) {
            return new ValueLattice(format, newFirst, newLast, step, origin, divisor);
        }
    }

    /** A list of keys in rising order. */
    final class KeyTable implements Alphabet {
        public static final int MOST = 1 << 20;

        private final FloatFormat format;
        private final long[] keys;

        public KeyTable(FloatFormat format, long[] keys) {
            this.format = format;
            this.keys = keys;
        }

        @Override
        public FloatFormat format() {
            return format;
        }

        @Override
        public long first() {
            return 0;
        }

        @Override
        public long last() {
            return keys.length - 1L;
        }

        @Override
        public long key(long index) {
            return keys[(int) index];
        }

        @Override
        public double value(long index) {
            return format.value(key(index));
        }

        @Override
        public long nearest(double value) {
            int found = Arrays.binarySearch(keys, format.nearest(value));
            int above = found >= 0 ? found : Math.min(~found, keys.length - 1);
            return found < 0 && above > 0 && value - value(above - 1) < value(above) - value ? above - 1 : above;
        }
    }
}
