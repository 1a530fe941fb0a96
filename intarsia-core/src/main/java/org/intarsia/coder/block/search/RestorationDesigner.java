package org.intarsia.coder.block.search;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.intarsia.coder.block.BlockPriors;
import org.intarsia.coder.block.Restoration;
import org.intarsia.coder.block.filter.Deblocker;
import org.intarsia.coder.block.filter.FilterTaps;
import org.intarsia.coder.block.filter.PixelClasses;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.search.look.ErrorPrices;
import org.intarsia.picture.Interruption;
import org.jspecify.annotations.Nullable;

/** Chooses a plane's filters: each part is signalled only if it removes more error than its bits are worth. */
final class RestorationDesigner {
    private static final int BATCH = 64;
    private static final float SLIVER = 0.008f;

    /** Squared error would choose a strength that smooths faint texture away, so a tuned plane has a fixed one. */
    private static final int TUNED_DEBLOCKING = 1;

    /** Above this many pixels, statistics come from a share of the rows. */
    private static final int SAMPLED_PIXELS = 50_000;

    private final BlockCanvas canvas;
    private final float[] source;
    private final @Nullable ErrorPrices prices;
    private final BlockPriors priors;
    private final double leastGain;

    /** A filter that saves only a sliver of the bytes written so far is not worth the decoder's time. */
    RestorationDesigner(
            BlockCanvas canvas, float[] source, @Nullable ErrorPrices prices, BlockPriors priors, int bytesSoFar) {
        this.leastGain =
                (canvas.earlier.isEmpty() ? SLIVER : 2 * SLIVER) * Byte.SIZE * bytesSoFar * Costs.ERROR_PER_BIT;
        this.canvas = canvas;
        this.source = source;
        this.prices = prices;
        this.priors = priors;
    }

    /** Chooses the strength of deblocking, and returns the deblocked samples. */
    float[] deblock(Restoration restoration) {
        if (prices != null) {
            restoration.deblocking = TUNED_DEBLOCKING;
            return Deblocker.apply(canvas, TUNED_DEBLOCKING);
        }
        float[] best = canvas.samples.clone();
        double least = squaredError(best) - leastGain / 3;
        double previous = Double.POSITIVE_INFINITY;
        for (int strength = Deblocker.STRENGTHS - 1; strength > 0; strength--) {
            float[] samples = Deblocker.apply(canvas, strength);
            double error = squaredError(samples);
            if (error > previous) {
                break;
            }
            if (error < least) {
                least = error;
                best = samples;
                restoration.deblocking = strength;
            }
            previous = error;
        }
        return best;
    }

    private double squaredError(float[] samples) {
        double sum = 0;
        for (int i = 0; i < samples.length; i++) {
            sum += (samples[i] - source[i]) * (samples[i] - source[i]);
        }
        return sum;
    }

    void design(Restoration restoration, float[] deblocked, int effort) {
        int rowStep = effort >= 7 ? 1 : Math.min(11, source.length / SAMPLED_PIXELS) | 1;
        FilterEquations[] groups = measure(deblocked, PixelClasses::group, PixelClasses.GROUPS, rowStep);
        int size = groups[0].size();
        double price = Costs.ERROR_PER_BIT / rowStep * (rowStep > 1 ? 1.5 : 1);
        double[] units = new double[size];
        Arrays.fill(units, Restoration.TAP_UNIT);
        units[size - 1] = Restoration.GAIN_UNIT;

        boolean[] present = restoration.present;
        int[][] corrections = restoration.corrections;
        for (int group = 0; group < groups.length; group++) {
            corrections[group] = groups[group].solve(units, price);
        }
        for (int round = 0; round < 2; round++) {
            FilterEquations rest = new FilterEquations(size);
            for (int group = 0; group < groups.length; group++) {
                rest.add(groups[group], present[group] ? 0 : 1);
            }
            int[] common = rest.solve(units, price);
            present[Restoration.COMMON] = rest.change(common, units) + price * bits(common) < 0;
            corrections[Restoration.COMMON] = present[Restoration.COMMON] ? common : new int[size];
            for (int group = 0; group < groups.length; group++) {
                double own = groups[group].change(corrections[group], units) + price * (2 + bits(corrections[group]));
                present[group] = own < groups[group].change(corrections[Restoration.COMMON], units);
            }
        }

        double gain = -price * (present[Restoration.COMMON] ? 4 + bits(corrections[Restoration.COMMON]) : 4);
        for (int group = 0; group < groups.length; group++) {
            FilterEquations sums = groups[group];
            gain += 2 * sums.product(size, size - 1) + sums.product(size - 1, size - 1);
            gain -= sums.change(corrections[present[group] ? group : Restoration.COMMON], units);
            gain -= present[group] ? price * bits(corrections[group]) : 0;
        }
        restoration.enabled = gain * rowStep > leastGain;
    }

    /** The factor on a pixel's error that makes its square count as much as it shows. */
    private float emphasis(int x, int y) {
        return prices == null
                ? 1
                : (float) Math.sqrt(prices.fine()[prices.grid().cellOf(x, y)] * Costs.ERROR_PER_BIT);
    }

    private static double bits(int[] correction) {
        double bits = 0;
        for (int weight : correction) {
            bits += FilterEquations.bits(weight);
        }
        return bits;
    }

    /** For each set of classes, how the taps and the fixed filter's output relate to the error that it leaves. */
    FilterEquations[] measure(float[] deblocked, IntUnaryOperator setOfClass, int sets, int rowStep) {
        FilterTaps taps = new FilterTaps(canvas, deblocked);
        int count = taps.rows.length;
        FilterEquations[] sums = new FilterEquations[sets];
        Arrays.setAll(sums, set -> new FilterEquations(count + 1));
        int[] setOf = new int[PixelClasses.COUNT];
        Arrays.setAll(setOf, setOfClass);
        float[][][] batches = new float[sets][count + 2][BATCH];
        int[] filled = new int[sets];
        for (int y = 0; y < canvas.height; y += rowStep) {
            Interruption.check();
            taps.moveTo(y);
            for (int x = 0, i = y * canvas.width; x < canvas.width; x++, i++) {
                int set = setOf[taps.classes[x / PixelClasses.SIDE]];
                int filter = FilterTaps.fixedFilter(canvas, taps.classes[x / PixelClasses.SIDE]);
                float[][] batch = batches[set];
                int slot = filled[set];
                float emphasis = emphasis(x, y);
                float fixed = 0;
                for (int tap = 0; tap < count; tap++) {
                    batch[tap][slot] = emphasis * taps.rows[tap][x];
                    fixed += taps.rows[tap][x] * priors.filters()[filter + tap];
                }
                batch[count][slot] = emphasis * fixed;
                batch[count + 1][slot] = emphasis * (source[i] - deblocked[i] - fixed);
                if ((fixed != 0 || batch[0][slot] != 0 || batch[2][slot] != 0)
                        && !canvas.baseLayer.isHole(i)
                        && ++filled[set] == BATCH) {
                    sums[set].add(batch, BATCH);
                    filled[set] = 0;
                }
            }
        }
        for (int set = 0; set < sets; set++) {
            for (float[] row : batches[set]) {
                Arrays.fill(row, filled[set], BATCH, 0);
            }
            sums[set].add(batches[set], BATCH);
        }
        return sums;
    }
}
