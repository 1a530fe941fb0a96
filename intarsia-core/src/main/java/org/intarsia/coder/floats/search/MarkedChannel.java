package org.intarsia.coder.floats.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.intarsia.coder.floats.FloatSamples;
import org.intarsia.coder.floats.alphabet.ChannelHeader;
import org.intarsia.coder.floats.alphabet.FloatFormat;

/** A channel parted into markers, which are no heights, and the keys of all its other samples. */
final class MarkedChannel {
    private static final int PROBES = 4096;

    /** How many rounds of looking at the least, the largest and the commonest value there are. */
    private static final int ROUNDS = 2;

    /** A value is a marker if the steps to it are this many binades above the usual ones. */
    private static final double JUMP = 3;

    /** So is an extreme that lies this many times the range of all the others away from them. */
    private static final double ISOLATION = 4;

    private final int width;
    private final long[] keys;
    private final byte[] classes;
    private final List<Long> markers = new ArrayList<>();
    private FloatFormat format;
    private long lowest;
    private long highest;

    MarkedChannel(FloatSamples samples, int channel, OptionalDouble noData) {
        width = samples.planes().width();
        format = new FloatFormat(samples.bits(), 0);
        keys = new long[samples.planes().layout().pixels()];
        classes = new byte[keys.length];
        Arrays.setAll(keys, i -> format.key(samples.get(channel, i)));
        markWhatIsNotFinite();
        if (noData.isPresent() && Double.isFinite(noData.getAsDouble())) {
            mark(format.nearest(noData.getAsDouble()));
        }
        findRange();
        for (int round = 0; round < ROUNDS && lowest < highest && markOutliers(); round++) {
            findRange();
        }
        dropTrailingZeros();
    }

    int width() {
        return width;
    }

    FloatFormat format() {
        return format;
    }

    /** Those of marked pixels mean nothing. */
    long[] keys() {
        return keys;
    }

    byte[] classes() {
        return classes;
    }

    List<Long> markers() {
        return List.copyOf(markers);
    }

    long lowest() {
        return lowest;
    }

    long highest() {
        return highest;
    }

    /** Some thousands of pixels from all over the tile, in no step with its rows. */
    int[] probes() {
        int count = Math.min(PROBES, keys.length);
        int[] probes = new int[count];
        Arrays.setAll(probes, i -> (int) ((long) i * keys.length / count) + (i * i) % (keys.length / count));
        return probes;
    }

    /** The commonest patterns get markers of their own. */
    private void markWhatIsNotFinite() {
        long last = format.lastKey();
        PatternCounts counts = new PatternCounts(PROBES);
        for (long key : keys) {
            if (key > last || key < ~last) {
                counts.add(key, 1);
            }
        }
        PatternCounts places = new PatternCounts(PROBES);
        Arrays.stream(counts.sorted())
                .boxed()
                .sorted(Comparator.comparingInt(key -> -counts.count(key)))
                .limit(ChannelHeader.MOST_MARKERS)
                .forEach(key -> {
                    markers.add(format.pattern(key));
                    places.add(key, markers.size());
                });
        for (int i = 0; !markers.isEmpty() && i < keys.length; i++) {
            if (keys[i] > last || keys[i] < ~last) {
                int place = places.count(keys[i]);
                classes[i] = (byte) (place > 0 ? place : ChannelHeader.MOST_MARKERS);
            }
        }
    }

    private void mark(long key) {
        int place = Math.min(markers.size() + 1, ChannelHeader.MOST_MARKERS);
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] == key && classes[i] == 0) {
                classes[i] = (byte) place;
                if (markers.size() < place) {
                    markers.add(format.pattern(key));
                }
            }
        }
    }

    private void findRange() {
        lowest = Long.MAX_VALUE;
        highest = Long.MIN_VALUE;
        for (int i = 0; i < keys.length; i++) {
            if (classes[i] == 0) {
                lowest = Math.min(lowest, keys[i]);
                highest = Math.max(highest, keys[i]);
            }
        }
        if (lowest > highest) {
            lowest = 0;
            highest = 0;
        }
    }

    /** Finds no-data values that nobody named, and tells whether there were any. */
    private boolean markOutliers() {
        int[] probes = Arrays.stream(probes()).filter(i -> classes[i] == 0).toArray();
        PatternCounts counts = new PatternCounts(PROBES);
        Arrays.stream(probes).forEach(i -> counts.add(keys[i], 1));
        long[] seen = counts.sorted();
        long commonest = lowest;
        for (long key : seen) {
            commonest = counts.count(key) > counts.count(commonest) ? key : commonest;
        }
        boolean found = false;
        for (long key : Arrays.stream(new long[] {commonest, lowest, highest})
                .distinct()
                .toArray()) {
            boolean common = 16 * counts.count(key) > probes.length;
            if (seen.length > 8
                    && (common || key == lowest || key == highest)
                    && (isIsolated(key) || isCliff(key, probes))) {
                mark(key);
                found = true;
            }
        }
        return found;
    }

    private boolean isIsolated(long key) {
        long low = highest;
        long high = lowest;
        for (int i = 0; i < keys.length; i++) {
            if (classes[i] == 0 && keys[i] != key) {
                low = Math.min(low, keys[i]);
                high = Math.max(high, keys[i]);
            }
        }
        double value = format.value(key) / 2;
        double from = format.value(low) / 2;
        double to = format.value(high) / 2;
        return Math.max(from - value, value - to) / ISOLATION > to - from;
    }

    /** Compares the steps on to a value, in the runs of pixels that start at the probes, with all the other steps. */
    private boolean isCliff(long key, int[] probes) {
        double[] binades = new double[2];
        int[] steps = new int[2];
        for (int probe : probes) {
            for (int i = probe; i < Math.min(probe + 8, keys.length - 1); i++) {
                if (classes[i] == 0 && classes[i + 1] == 0 && keys[i] != keys[i + 1]) {
                    int kind = keys[i] == key || keys[i + 1] == key ? 1 : 0;
                    binades[kind] += Math.getExponent(format.value(keys[i]) - format.value(keys[i + 1]));
                    steps[kind]++;
                }
            }
        }
        return steps[1] >= 8 && (steps[0] < steps[1] / 4 || binades[1] / steps[1] > binades[0] / steps[0] + JUMP);
    }

    private void dropTrailingZeros() {
        long used = 1L << format.fractionBits();
        for (int i = 0; i < keys.length; i++) {
            used |= classes[i] == 0 ? keys[i] ^ (keys[i] >> 63) : 0;
        }
        int shift = Long.numberOfTrailingZeros(used);
        format = new FloatFormat(format.bits(), shift);
        lowest >>= shift;
        highest >>= shift;
        for (int i = 0; shift > 0 && i < keys.length; i++) {
            keys[i] >>= shift;
        }
    }
}
