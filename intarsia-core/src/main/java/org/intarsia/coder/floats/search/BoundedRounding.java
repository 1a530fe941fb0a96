package org.intarsia.coder.floats.search;

import java.util.Optional;
import java.util.OptionalDouble;
import org.intarsia.coder.floats.FloatSamples;
import org.intarsia.coder.floats.alphabet.Alphabet.ValueLattice;
import org.intarsia.coder.floats.alphabet.FloatFormat;

/** Makes all the error that a bound allows, by moving samples to a lattice. They are then coded exactly. */
final class BoundedRounding {
    private BoundedRounding() {}

    /**
     * Moves a channel's samples in place, but no marker, and none on to the no-data value. Returns the lattice that they
     * now lie on, or nothing if they were left alone since it would have been no coarser than their own.
     */
    static Optional<ValueLattice> round(
            FloatSamples samples,
            int channel,
            MarkedChannel marked,
            Optional<ValueLattice> own,
            double bound,
            OptionalDouble noData) {
        FloatFormat format = new FloatFormat(samples.bits(), 0);
        double lowest = marked.format().value(marked.lowest());
        double highest = marked.format().value(marked.highest());
        double forbidden = noData.isPresent() && Double.isFinite(noData.getAsDouble())
                ? format.value(format.nearest(noData.getAsDouble()))
                : Double.NaN;
        double reach = Math.min(bound, Math.min(Double.MAX_VALUE / 8, highest / 2 - lowest / 2) * 2);
        long largest = Math.max(1, format.nearest(Math.max(Math.abs(lowest), Math.abs(highest)) + reach));
        double rounding = format.value(largest) - format.value(largest - 1);
        // The step leaves room for rounding to the format, which multiples of a power of two do not need.
        double step = Math.max(
                2 * (reach - (samples.bits() == Long.SIZE ? 2 * rounding : rounding / 2)),
                Math.scalb(2.0, Math.getExponent(reach)));
        boolean avoids = forbidden >= lowest - step && forbidden <= highest + step;
        double origin = avoids ? forbidden + step / 2 : 0;
        Optional<ValueLattice> lattice = LatticeFinder.covering(format, lowest, highest, step, origin, 1);
        if (own.isPresent()) {
            ValueLattice fine = own.get();
            double spacing = fine.step() / fine.divisor();
            boolean exact = spacing == Math.scalb(1.0, Math.getExponent(spacing));
            double stride = 2 * Math.floor((reach - (exact ? 0 : rounding)) / spacing) + 1;
            if (stride < 3 && step < 1.25 * spacing) {
                return Optional.empty();
            }
            if (stride * spacing >= step) {
                double offset = avoids
                        ? Math.rint((forbidden * fine.divisor() - fine.origin()) / fine.step()) + (stride + 1) / 2
                        : 0;
                lattice = LatticeFinder.covering(
                        format,
                        lowest,
                        highest,
                        stride * fine.step(),
                        fine.origin() + offset * fine.step(),
                        fine.divisor());
            }
        }
        lattice.ifPresent(chosen -> move(samples, channel, marked, chosen, bound, forbidden));
        return lattice;
    }

    private static void move(
            FloatSamples samples,
            int channel,
            MarkedChannel marked,
            ValueLattice lattice,
            double bound,
            double forbidden) {
        FloatFormat format = lattice.format();
        long[] keys = marked.keys();
        for (int i = 0; i < keys.length; i++) {
            if (marked.classes()[i] == 0) {
                double value = marked.format().value(keys[i]);
                long index = lattice.nearest(value);
                long key = lattice.key(index);
                if (format.value(key) == forbidden && index > lattice.first()) {
                    key = lattice.key(index - 1);
                }
                double moved = format.value(key);
                if (isWithin(value, moved, bound) && moved != forbidden && value != forbidden) {
                    samples.set(channel, i, format.pattern(key));
                }
            }
        }
    }

    /** A difference of doubles is rounded, so one that comes out as the bound itself must also be exact. */
    private static boolean isWithin(double value, double moved, double bound) {
        double error = moved - value;
        return Math.abs(error) < bound
                || (Math.abs(error) == bound && moved - error == value && value + error == moved);
    }
}
