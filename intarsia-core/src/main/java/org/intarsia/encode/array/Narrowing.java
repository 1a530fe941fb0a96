package org.intarsia.encode.array;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.ValueMap;
import org.intarsia.picture.Samples;
import org.jspecify.annotations.Nullable;

/**
 * Finds the narrowest samples that stand for a tile's wide integers. It works on keys: the values plus the type's bias,
 * as unsigned numbers.
 */
final class Narrowing {
    /** Few values that lie far apart are labels, and the coders of labels are quickest on narrow samples. */
    private static final int MOST_LABELS = 1 << 12;

    private static final int MOST_TABLE_ENTRIES = 1 << 20;
    private static final int LEAST_TABLE_ENTRIES = 16;
    private static final int SAMPLES_PER_ENTRY = 8;
    private static final long MOST_ERROR = 1L << 61;

    private final ArrayShape shape;
    private final long[] keys;

    Narrowing(ArrayShape shape, long[] keys) {
        this.shape = shape;
        this.keys = keys;
    }

    /** The narrowest offset from which all keys fit in at most 32 bits, or else the direct map. It keeps differences. */
    ValueMap offset() {
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (long key : keys) {
            least = Math.min(least, key + Long.MIN_VALUE);
            most = Math.max(most, key + Long.MIN_VALUE);
        }
        int bits = ValueMap.bitsFor(most - least);
        if (bits == shape.bits()) {
            return ValueMap.direct(shape);
        }
        // From 0 where that is no wider, so that the samples are those of the narrow type.
        long zero = shape.bias() + Long.MIN_VALUE;
        long base = least >= zero && ValueMap.bitsFor(most - zero) == bits ? zero : least;
        // A coder with an error bound may reach any sample, and each must stand for a value of the type.
        long highestBase = (-1L >>> (Long.SIZE - shape.bits())) - ((1L << bits) - 1) + Long.MIN_VALUE;
        return new ValueMap(bits, Math.min(base, highestBase) - zero, null);
    }

    /** The narrowest map of any kind, given what {@link #offset()} found. */
    ValueMap best(ValueMap offset) {
        if (offset.bits() <= Short.SIZE) {
            return offset;
        }
        int most = Math.max(LEAST_TABLE_ENTRIES, keys.length / SAMPLES_PER_ENTRY);
        long[] table = distinct(Math.min(most, offset.bits() == Long.SIZE ? MOST_TABLE_ENTRIES : MOST_LABELS));
        return table == null ? offset : ValueMap.ofTable(table);
    }

    /** Moves keys to the middles of bins, for values too far apart for any coder's own error bound. */
    void quantise(double bound, @Nullable Long noData) {
        long error = Math.min(MOST_ERROR, (long) bound);
        for (int i = 0; i < keys.length; i++) {
            long start = keys[i] - Long.remainderUnsigned(keys[i], 2 * error + 1);
            long middle = Long.compareUnsigned(start + error, start) < 0 ? -1 : start + error;
            if (noData == null || (keys[i] != noData && middle != noData)) {
                keys[i] = middle;
            }
        }
    }

    /** Writes the samples that stand for the keys. */
    void fill(ValueMap map, Samples samples) {
        long[] table = map.table();
        if (table != null) {
            fillRanks(table, samples);
            return;
        }
        long base = map.base() + shape.bias();
        for (int i = 0; i < keys.length; i++) {
            if (map.bits() == Long.SIZE) {
                samples.set(2 * i, (int) (keys[i] >>> Integer.SIZE));
                samples.set(2 * i + 1, (int) keys[i]);
            } else {
                samples.set(i, (int) (keys[i] - base));
            }
        }
    }

    private void fillRanks(long[] table, Samples samples) {
        long[] sorted = Arrays.stream(table)
                .map(value -> value + shape.bias() + Long.MIN_VALUE)
                .toArray();
        for (int i = 0, rank = 0; i < keys.length; i++) {
            if (sorted[rank] != keys[i] + Long.MIN_VALUE) {
                rank = Arrays.binarySearch(sorted, keys[i] + Long.MIN_VALUE);
            }
            samples.set(i, rank);
        }
    }

    /** The values in use, rising; none if there are more than this many. */
    private long @Nullable [] distinct(int most) {
        Set<Long> seen = new HashSet<>();
        for (int i = 0; i < keys.length; i++) {
            if ((i == 0 || keys[i] != keys[i - 1]) && seen.add(keys[i] + Long.MIN_VALUE) && seen.size() > most) {
                return null;
            }
        }
        return seen.stream()
                .mapToLong(Long::longValue)
                .sorted()
                .map(signed -> signed - Long.MIN_VALUE - shape.bias())
                .toArray();
    }
}
