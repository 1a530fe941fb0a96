package org.intarsia.coder.wide.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.intarsia.coder.ranks.Keys;
import org.intarsia.coder.ranks.Ranks;
import org.intarsia.coder.ranks.search.Tolerance;
import org.intarsia.coder.wide.ValueGrid;
import org.intarsia.picture.Layout;

/** Finds the grid on which a channel is cheapest, and the samples that are better left off it. */
final class GridChooser {
    private static final int PROBES = 4096;

    /** A value that fills this share of a channel marks its background. */
    private static final int BACKGROUND_ONE_IN = 16;

    /** Markers such as the largest float would stretch the grid, so the largest few values do not set its scale. */
    private static final int OUTLIERS = 3;

    private static final double OUTLIER_FACTOR = 1 << 10;
    private static final int SIGNIFICAND_BITS = 23;

    private final int[] plane;
    private final Layout layout;
    private final Tolerance tolerance;
    private final int[] probes;
    private final double background;
    private final double largestUsual;

    GridChooser(int[] plane, Layout layout, Tolerance tolerance) {
        this.plane = plane;
        this.layout = layout;
        this.tolerance = tolerance;
        int count = Math.min(PROBES, plane.length);
        probes = IntStream.range(0, count)
                .map(i -> (int) ((long) i * plane.length / count) + (i * i) % (plane.length / count))
                .toArray();
        double[] values = Arrays.stream(probes)
                .mapToDouble(i -> Keys.valueOf(plane[i], layout))
                .filter(value -> !tolerance.pins(value))
                .sorted()
                .toArray();
        background = commonValue(values);
        double[] sizes =
                Arrays.stream(values).map(Math::abs).distinct().sorted().toArray();
        largestUsual = sizes.length > 2 * OUTLIERS
                ? OUTLIER_FACTOR * sizes[sizes.length - 1 - OUTLIERS]
                : Double.POSITIVE_INFINITY;
    }

    ValueGrid choose() {
        int[] usual = Arrays.stream(plane).filter(this::isUsual).toArray();
        if (usual.length == 0) {
            return new ValueGrid(ValueGrid.Kind.KEYS, 0, 1, 1);
        }
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (int sample : usual) {
            lowest = Math.min(lowest, Keys.flip(sample, layout));
            highest = Math.max(highest, Keys.flip(sample, layout));
        }
        List<ValueGrid> grids = new ArrayList<>(List.of(ofKeys(usual, lowest, highest)));
        if (layout.floating()) {
            grids.add(ofValues(usual, Keys.flip(lowest, layout), Keys.flip(highest, layout)));
        }
        if (tolerance.maxError() > 0) {
            grids.add(rounded(valueOfKey(lowest), valueOfKey(highest)));
        }
        return grids.stream().min(Comparator.comparingLong(this::roughBits)).orElseThrow();
    }

    /** The sample's rank, or {@link Ranks#ABSENT} if it must be given in full. */
    int rankOf(int sample, ValueGrid grid) {
        int rank = isUsual(sample) ? grid.rankOf(sample, layout) : Ranks.ABSENT;
        if (rank != Ranks.ABSENT && grid.kind() == ValueGrid.Kind.ROUNDED) {
            double kept = valueOfKey((int) grid.firstKey(rank, layout));
            return tolerance.allows(Keys.valueOf(sample, layout), kept) ? rank : Ranks.ABSENT;
        }
        return rank;
    }

    private boolean isUsual(int sample) {
        double value = Keys.valueOf(sample, layout);
        return !tolerance.pins(value) && value != background && Math.abs(value) <= largestUsual;
    }

    private double valueOfKey(int key) {
        return Keys.valueOf(Keys.flip(key, layout), layout);
    }

    private static double commonValue(double[] sorted) {
        int span = Math.max(BACKGROUND_ONE_IN, sorted.length / BACKGROUND_ONE_IN);
        for (int i = span; i < sorted.length; i++) {
            if (sorted[i] == sorted[i - span]) {
                return sorted[i];
            }
        }
        return Double.NaN;
    }

    private ValueGrid ofKeys(int[] usual, int lowest, int highest) {
        int differences = 0;
        for (int sample : usual) {
            differences |= Keys.flip(sample, layout) - lowest;
        }
        long range = (long) highest - lowest;
        long step = differences == 0 ? 1 : 1L << Integer.numberOfTrailingZeros(differences);
        while (range / step >= Ranks.MOST) {
            step *= 2;
        }
        return new ValueGrid(ValueGrid.Kind.KEYS, lowest, (double) step, (int) (range / step) + 1);
    }

    /** The step is the spacing of the largest floats, or coarser if every value is a multiple of something coarser. */
    private static ValueGrid ofValues(int[] usual, int lowest, int highest) {
        int finest = Float.MAX_EXPONENT;
        for (int sample : usual) {
            float value = Float.intBitsToFloat(sample);
            int zeros = Integer.numberOfTrailingZeros(sample | (1 << SIGNIFICAND_BITS));
            finest = value == 0 ? finest : Math.min(finest, Math.getExponent(value) - SIGNIFICAND_BITS + zeros);
        }
        double step = Math.max(
                Math.scalb(1.0, finest),
                Math.max(Math.ulp(Float.intBitsToFloat(lowest)), Math.ulp(Float.intBitsToFloat(highest))));
        double first = ValueGrid.cellOfValue(lowest, step);
        return new ValueGrid(
                ValueGrid.Kind.VALUES, first * step, step, (int) (ValueGrid.cellOfValue(highest, step) - first) + 1);
    }

    /** The no-data value is put at the edge of a cell, so that nothing is rounded to it. */
    private ValueGrid rounded(double lowest, double highest) {
        double bound = tolerance.maxError();
        double rounding = Math.ulp((float) (Math.max(Math.abs(lowest), Math.abs(highest)) + bound));
        double step = layout.floating() ? Math.max(bound, 2 * bound - rounding) : 2 * bound + 1;
        double origin = lowest;
        double noData = tolerance.noData().orElse(Double.NaN);
        if (noData >= lowest - step && noData <= highest + step) {
            double centre = noData + (layout.floating() ? step / 2 : bound);
            origin = centre + step * Math.floor((lowest - centre) / step + 0.5);
        }
        return new ValueGrid(
                ValueGrid.Kind.ROUNDED, origin, step, (int) Math.min(Ranks.MOST, (highest - origin) / step + 1.5));
    }

    private long roughBits(ValueGrid grid) {
        long bits = 0;
        for (int i : probes) {
            int rank = rankOf(plane[i], grid);
            if (rank == Ranks.ABSENT) {
                bits += Integer.SIZE;
            } else {
                int west = rankOf(plane[Math.max(0, i - 1)], grid);
                int detail =
                        grid.firstKey(rank, layout) == Keys.flip(plane[i], layout) ? 0 : grid.keysIn(rank, layout) - 1;
                bits += bitLength(west == Ranks.ABSENT ? 0 : Math.abs(rank - west))
                        + bitLength(detail)
                        + Math.min(1, detail);
            }
        }
        return bits;
    }

    private static int bitLength(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value);
    }
}
