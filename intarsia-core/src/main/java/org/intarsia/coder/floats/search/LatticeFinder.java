package org.intarsia.coder.floats.search;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.intarsia.coder.floats.alphabet.Alphabet.ValueLattice;
import org.intarsia.coder.floats.alphabet.Binades;
import org.intarsia.coder.floats.alphabet.FloatFormat;

/** Finds the evenly spaced numbers that floats were rounded from: decimals, fixed point, or integers scaled and offset. */
final class LatticeFinder {
    private static final int MOST_DECIMALS = 15;
    private static final int LEAST_VALUES = 3;

    /** A lattice is tried on this many of the values. */
    private static final int TRIED = 512;

    /** It may miss one value in so many, which then takes a long correction. */
    private static final int STRAYS_ONE_IN = 50;

    private final FloatFormat format;
    private final long[] keys;
    private final long[] tried;
    private final double lowest;
    private final double highest;
    private final List<ValueLattice> found = new ArrayList<>();

    private LatticeFinder(FloatFormat format, long[] keys, long lowestKey, long highestKey) {
        this.format = format;
        this.keys = keys;
        lowest = format.value(lowestKey);
        highest = format.value(highestKey);
        tried = new long[Math.min(TRIED, keys.length)];
        Arrays.setAll(tried, i -> keys[(int) ((long) i * keys.length / tried.length)]);
    }

    /** Takes some or all of a channel's different keys in rising order, and its extremes. */
    static Optional<ValueLattice> find(FloatFormat format, long[] keys, long lowestKey, long highestKey) {
        if (keys.length < LEAST_VALUES) {
            return Optional.empty();
        }
        LatticeFinder finder = new LatticeFinder(format, keys, lowestKey, highestKey);
        finder.tryFixedPoint();
        finder.tryDecimals();
        finder.tryMeasuredStep();
        return finder.found.stream().filter(finder::holdsMost).min(Comparator.comparingDouble(finder::bitsPerValue));
    }

    /** The lattice with these constants that covers a range of values, if its indices stay within reach. */
    static Optional<ValueLattice> covering(
            FloatFormat format, double lowest, double highest, double step, double origin, double divisor) {
        ValueLattice whole = new ValueLattice(format, -ValueLattice.REACH, ValueLattice.REACH, step, origin, divisor);
        long first = whole.nearest(lowest);
        long last = whole.nearest(highest);
        boolean valid = step > 0
                && divisor > 0
                && first > whole.first()
                && last < whole.last()
                && first <= last
                && Double.isFinite(whole.value(first))
                && Double.isFinite(whole.value(last));
        return valid ? Optional.of(whole.between(first, last)) : Optional.empty();
    }

    private void offer(double step, double origin, double divisor) {
        covering(format, lowest, highest, step, origin, divisor).ifPresent(found::add);
    }

    /** Any fine lattice comes near to every value; the values' own comes far nearer than its step. */
    private boolean holdsMost(ValueLattice lattice) {
        int near = 0;
        for (long key : tried) {
            double value = format.value(key);
            double miss = value - format.value(lattice.key(lattice.nearest(value)));
            near += Math.abs(miss) < lattice.step() / lattice.divisor() / 8 ? 1 : 0;
        }
        return near > 0.9 * tried.length;
    }

    private double bitsPerValue(ValueLattice lattice) {
        double bits = 0;
        for (long key : tried) {
            long correction = key - lattice.key(lattice.nearest(format.value(key)));
            bits += correction == 0 ? 0 : 2 + Long.SIZE - Long.numberOfLeadingZeros(Math.abs(correction));
        }
        return bits / tried.length + Binades.log((double) lattice.last() - (double) lattice.first() + 1);
    }

    private void tryFixedPoint() {
        int finest = Double.MAX_EXPONENT;
        for (long key : tried) {
            double value = format.value(key);
            int zeros = Long.numberOfTrailingZeros(Double.doubleToLongBits(value) | 1L << 52);
            finest = value == 0 ? finest : Math.min(finest, Math.getExponent(value) - 52 + zeros);
        }
        offerCoarsest(Math.scalb(1.0, finest), 1);
    }

    private void tryDecimals() {
        double divisor = 1;
        for (int decimals = 0; decimals <= MOST_DECIMALS && !offerCoarsest(1, divisor); decimals++) {
            divisor *= 10;
        }
    }

    /** If nearly all values lie exactly on a lattice through zero, offers the coarsest part of it that holds them. */
    private boolean offerCoarsest(double step, double divisor) {
        ValueLattice lattice =
                covering(format, lowest, highest, step, 0, divisor).orElse(null);
        if (lattice == null) {
            return false;
        }
        long[] indices = Arrays.stream(tried)
                .filter(key -> format.value(lattice.key(lattice.nearest(format.value(key)))) == format.value(key))
                .map(key -> lattice.nearest(format.value(key)))
                .toArray();
        if (indices.length < tried.length - tried.length / STRAYS_ONE_IN) {
            return false;
        }
        BigInteger common = BigInteger.ZERO;
        for (int i = 1; i < indices.length && !common.equals(BigInteger.ONE); i++) {
            common = common.gcd(BigInteger.valueOf(indices[i] - indices[0]));
        }
        long stride = Math.max(1, common.longValue());
        offer((double) stride * step, (double) Math.floorMod(indices[0], stride) * step, divisor);
        return true;
    }

    /** Measures the step on the gaps between values, from the narrowest on, and offers the round numbers near it. */
    private void tryMeasuredStep() {
        double[] gaps = new double[keys.length - 1];
        Arrays.setAll(gaps, i -> format.value(keys[i + 1]) - format.value(keys[i]));
        Arrays.sort(gaps);
        double rounding = 4 * Math.max(spacingAt(keys[0]), spacingAt(keys[keys.length - 1]));
        int narrowest = 0;
        while (narrowest < gaps.length - 1 && gaps[narrowest] <= rounding / 2) {
            narrowest++;
        }
        double step = gaps[narrowest + (gaps.length - narrowest) / STRAYS_ONE_IN / 4];
        double length = 0;
        double steps = 0;
        for (int i = narrowest; i < gaps.length && gaps[i] < 64 * step; i++) {
            double count = Math.rint(gaps[i] / step);
            if (count > 0 && Math.abs(gaps[i] - count * step) < step / 4) {
                length += gaps[i];
                steps += count;
                step = length / steps;
            }
        }
        if (step > rounding / 2 && Double.isFinite(step)) {
            fitLine(step);
        }
    }

    /** Numbers the values outwards from the middle one, refitting the step as the line grows, and then fits them all. */
    private void fitLine(double roughStep) {
        int middle = keys.length / 2;
        double centre = format.value(keys[middle]);
        double step = roughStep;
        double count = 0;
        double sumK = 0;
        double sumV = 0;
        double sumKK = 0;
        double sumKV = 0;
        for (int n = 0; n < keys.length; n++) {
            int at = middle + (n % 2 == 0 ? n / 2 : -(n + 1) / 2);
            double offset = format.value(keys[at]) - centre;
            double k = Math.rint(offset / step);
            count++;
            sumK += k;
            sumV += offset - k * roughStep;
            sumKK += k * k;
            sumKV += k * (offset - k * roughStep);
            double spread = count * sumKK - sumK * sumK;
            step = spread > 0 && (n > 16 || n == keys.length - 1)
                    ? roughStep + (count * sumKV - sumK * sumV) / spread
                    : step;
        }
        double origin = centre + (sumV - (step - roughStep) * sumK) / count;
        if (!(step > 0 && Double.isFinite(step) && Double.isFinite(origin))) {
            return;
        }
        double throughZero = Math.abs(highest) > Math.abs(lowest) ? highest : lowest;
        throughZero /= Math.rint(throughZero / step);
        offer(1, 0, Math.rint(1 / step));
        for (double near : new double[] {step, throughZero}) {
            if (near > 0 && Double.isFinite(near)) {
                offer(new BigDecimal(near).round(new MathContext(6)).doubleValue(), 0, 1);
                offer((float) near, 0, 1);
                offer(near, 0, 1);
            }
        }
        offer(step, lowest, 1);
        offer(step, origin, 1);
    }

    private double spacingAt(long key) {
        long magnitude = Math.max(1, key ^ (key >> 63));
        return format.value(magnitude) - format.value(magnitude - 1);
    }
}
