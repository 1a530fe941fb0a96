package org.intarsia.coder.block.search;

import java.util.Arrays;
import org.intarsia.coder.block.BlockContexts;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.PieceCode;
import org.intarsia.coder.block.plane.Scan;
import org.intarsia.coder.block.plane.TransformType;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.BitPricer;

/**
 * A quick stand-in for the trellis and the real model, for use in searches: a uniform quantiser that behaves about the
 * same, priced by one small table which follows the levels that were really coded.
 */
final class RateEstimator {
    /** In the trellis's steps; each of its two quantisers has a step of 2. */
    static final float STEP = 1.65f;

    private static final float LAST_THRESHOLD = 0.7f * STEP;
    private static final float LAST_BONUS = 1;
    private static final int NEAR_SUMS = 12;
    private static final int PLACES = 4;
    private static final int SIZES = 3;
    private static final int LEVELS = 8;
    private static final int LAST_GROUPS = 11;
    private static final int STRIDE = Scan.MAX_SIDE + 2;
    private static final float PRIOR_WEIGHT = 12;
    private static final float MEMORY = 2000;

    private final float[] levelCounts = new float[2 * SIZES * PLACES * NEAR_SUMS * LEVELS];
    private final float[] levelBits = new float[levelCounts.length];
    private final float[] lastCounts = new float[2 * BlockContexts.AREAS * LAST_GROUPS];
    private final float[] lastBits = new float[lastCounts.length];
    private final byte[] placeOfDiagonal = new byte[2 * Scan.MAX_SIDE];

    /** Each coded level adds itself to the sums of the five places that will see it. The margin is at the start. */
    private final int[] nearSums = new int[STRIDE * STRIDE];

    private final double[] costs = new double[Scan.MAX_LENGTH];

    RateEstimator() {
        for (int context = 0; context < levelCounts.length / LEVELS; context++) {
            int place = context / NEAR_SUMS % PLACES;
            float mean = (context % NEAR_SUMS + 2.4f - 0.6f * place) / 6;
            float share = PRIOR_WEIGHT / (1 + mean);
            for (int level = 0; level < LEVELS; level++) {
                levelCounts[context * LEVELS + level] = share + 0.01f;
                share *= mean / (1 + mean);
            }
        }
        Arrays.fill(lastCounts, 1);
        for (int diagonal = 0; diagonal < placeOfDiagonal.length; diagonal++) {
            placeOfDiagonal[diagonal] = (byte) (diagonal == 0 ? 0 : diagonal < 3 ? 1 : diagonal < 8 ? 2 : 3);
        }
        refresh();
    }

    /** Brings the prices up to date with what has been learnt. */
    void refresh() {
        price(levelCounts, levelBits, LEVELS);
        price(lastCounts, lastBits, LAST_GROUPS);
        for (int i = 0; i < levelBits.length; i++) {
            levelBits[i] += i % LEVELS == 0 ? 0 : 1;
        }
        for (int i = 0; i < lastBits.length; i++) {
            lastBits[i] += Math.max(0, i % LAST_GROUPS - 1);
        }
    }

    private static void price(float[] counts, float[] bits, int symbols) {
        for (int from = 0; from < counts.length; from += symbols) {
            float total = 0;
            for (int i = from; i < from + symbols; i++) {
                total += counts[i];
            }
            for (int i = from; i < from + symbols; i++) {
                bits[i] = BitPricer.cost(1, Math.max(1, (int) (counts[i] / total * (BitCoder.ONE - 1))));
                counts[i] *= total > MEMORY ? 0.5f : 1;
            }
        }
    }

    void learn(Block box, PieceCode choice) {
        if (choice.count == 0) {
            return;
        }
        Scan scan = Scan.of(box);
        int table = table(box, choice.transform);
        lastCounts[lastTable(box, choice.transform) + lastGroup(choice.count - 1)]++;
        clear(scan, choice.count - 1);
        for (int i = choice.count - 1; i >= 0; i--) {
            int magnitude = Math.min(LEVELS - 1, Math.abs(choice.levels[i]));
            int at = (scan.ys[i] + 2) * STRIDE + scan.xs[i] + 2;
            if (i < choice.count - 1) {
                levelCounts[context(table, scan.xs[i] + scan.ys[i], at) + magnitude]++;
            }
            spread(at, magnitude);
        }
    }

    /** Fills the choice's levels, and returns their cost less that of leaving the whole spectrum out. */
    double quantise(Block box, float[] spectrum, float[] prices, PieceCode choice) {
        Scan scan = Scan.of(box);
        short[] offsets = scan.offsets;
        int last = offsets.length - 1;
        while (last >= 0 && Math.abs(spectrum[offsets[last]]) < LAST_THRESHOLD) {
            last--;
        }
        choice.count = 0;
        if (last < 0) {
            return Costs.INFINITE;
        }
        int table = table(box, choice.transform);
        int[] levels = choice.levels;
        clear(scan, last);
        for (int i = last; i >= 0; i--) {
            float value = spectrum[offsets[i]];
            float size = Math.abs(value);
            int at = (scan.ys[i] + 2) * STRIDE + scan.xs[i] + 2;
            int context = context(table, scan.xs[i] + scan.ys[i], at);
            int level = (int) (size * (1 / STEP) + 0.5f);
            double cost = levelBits[context];
            if (level > 0) {
                float price = prices[offsets[i]];
                double upper = cost(context, size, price, level);
                double lower = level == 1 ? cost : cost(context, size, price, level - 1);
                boolean down = lower < upper && (level > 1 || size < LAST_THRESHOLD + 0.3f * STEP) && i < last;
                level -= down ? 1 : 0;
                cost = down ? lower : upper;
                spread(at, Math.min(LEVELS - 1, level));
            }
            levels[i] = value < 0 ? -level : level;
            costs[i] = cost;
        }
        return truncate(lastTable(box, choice.transform), last, choice);
    }

    /** Ends the scan where that is cheapest. The last level is known not to be zero, which is worth about a bit. */
    private double truncate(int lastTable, int last, PieceCode choice) {
        double sum = 0;
        double least = Costs.INFINITE;
        for (int i = 0; i <= last; i++) {
            sum += costs[i];
            if (choice.levels[i] != 0 && sum + lastBits[lastTable + lastGroup(i)] < least) {
                least = sum + lastBits[lastTable + lastGroup(i)];
                choice.count = i + 1;
            }
        }
        return least - LAST_BONUS;
    }

    private double cost(int context, float size, float price, int level) {
        float value = level * STEP;
        float bits = level < LEVELS
                ? levelBits[context + level]
                : levelBits[context + LEVELS - 1] + 2 * (29 - Integer.numberOfLeadingZeros(level));
        return bits + value * (value - 2.0 * size) * price;
    }

    private void clear(Scan scan, int last) {
        int diagonal = scan.xs[last] + scan.ys[last];
        int columns = Math.min(scan.width, diagonal + 1);
        for (int y = 0; y < Math.min(scan.height, diagonal + 1); y++) {
            int from = (y + 2) * STRIDE + 2;
            Arrays.fill(nearSums, from, from + columns, 0);
        }
    }

    private void spread(int at, int magnitude) {
        nearSums[at - 1] += magnitude;
        nearSums[at - 2] += magnitude;
        nearSums[at - STRIDE] += magnitude;
        nearSums[at - STRIDE - 1] += magnitude;
        nearSums[at - 2 * STRIDE] += magnitude;
    }

    private int context(int table, int diagonal, int at) {
        return ((table + placeOfDiagonal[diagonal]) * NEAR_SUMS + Math.min(NEAR_SUMS - 1, nearSums[at])) * LEVELS;
    }

    private static int table(Block box, TransformType type) {
        return ((type.family() >= 2 ? SIZES : 0) + Math.min(SIZES - 1, (box.logArea() - 4) / 2)) * PLACES;
    }

    private static int lastTable(Block box, TransformType type) {
        return ((type.family() >= 2 ? BlockContexts.AREAS : 0) + box.logArea() - 4) * LAST_GROUPS;
    }

    private static int lastGroup(int index) {
        return 32 - Integer.numberOfLeadingZeros(index);
    }
}
