package org.intarsia.coder.fast.search;

import static org.intarsia.coder.fast.WaveFilters.CLASSES;
import static org.intarsia.linalg.NormalEquations.BATCH;

import java.util.Arrays;
import org.intarsia.coder.fast.PeakLevels;
import org.intarsia.coder.fast.WaveFilters;
import org.intarsia.coder.fast.WaveModel;
import org.intarsia.linalg.NormalEquations;
import org.intarsia.picture.Layout;

/** Fits a tile's {@link WaveFilters} by weighted least squares, on a few short runs of waves. */
final class WaveFilterSearch {
    private static final int SAMPLED_WAVES = 4;

    /** About so many pixels are sampled, and at most one in three. */
    private static final int SAMPLES = 14_000;

    private static final int LEAST_SAMPLING = 3;
    private static final double RIDGE = 0.1;

    private final WaveModel model;
    private final int[][] taps;

    // By class. The variables are the pixel and the inputs of its taps.
    private final double[][] triangles;
    private final double[][] vectors;
    private final double[][] importances = new double[CLASSES][BATCH];
    private final int[] counts = new int[CLASSES];

    private WaveFilterSearch(WaveModel model, int tapCount) {
        this.model = model;
        taps = new int[tapCount][];
        triangles = new double[CLASSES][NormalEquations.rowStart(1 + tapCount)];
        vectors = new double[CLASSES][BATCH * (1 + tapCount)];
    }

    static WaveFilters fit(LevelPlane plane, boolean[] holes, PeakLevels peaks, int leastReach, int tapCount) {
        Layout layout = plane.tile.layout();
        WaveModel model =
                new WaveModel(layout.width(), layout.height(), new WaveFilters(leastReach, new int[0]), peaks);
        WaveFilterSearch search = new WaveFilterSearch(model, tapCount);
        int period = SAMPLED_WAVES * Math.max(LEAST_SAMPLING, layout.pixels() / SAMPLES);
        int run = WaveModel.MEMORY + SAMPLED_WAVES;
        for (int start = (model.waves() - run) % period / 2;
                start >= 0 && start + run <= model.waves();
                start += period) {
            for (int wave = start; wave < start + run; wave++) {
                int count = model.begin(wave, holes);
                plane.fill(model, count);
                if (wave >= start + WaveModel.MEMORY) {
                    search.sample(count);
                }
                model.end();
            }
        }
        return search.solve(leastReach);
    }

    private void sample(int count) {
        Arrays.setAll(taps, model::tap);
        int[] levels = model.levels();
        for (int i = 0; i < count; i++) {
            sample(model.lanes[i], levels[model.lanes[i]]);
        }
    }

    /** Bits grow as the logarithm of the error, so a pixel counts for less where it or its neighbours are far off. */
    private void sample(int lane, int level) {
        int chosen = model.filterClass(lane);
        int slot = counts[chosen] % BATCH;
        double[] vector = vectors[chosen];
        int target = level - model.medians[lane];
        vector[slot] = target;
        int sum = 0;
        for (int tap = 0; tap < taps.length; tap++) {
            int input = model.input(lane, taps[tap][lane]);
            vector[BATCH * (1 + tap) + slot] = input;
            sum += Math.abs(input);
        }
        if (sum > 0) {
            double spread = 0.5 + (double) sum / taps.length + model.meanErrors[lane] / 16.0;
            importances[chosen][slot] = 1 / (spread * (spread + Math.abs(target)));
            if (++counts[chosen] % BATCH == 0) {
                NormalEquations.addProducts(triangles[chosen], 1 + taps.length, vector, importances[chosen]);
            }
        }
    }

    private WaveFilters solve(int leastReach) {
        int[] weights = new int[taps.length];
        for (double[] triangle : triangles) {
            int[] filter =
                    FilterSearch.roundedSolution(triangle, taps.length, RIDGE, WaveFilters.WEIGHT_BITS, Byte.MAX_VALUE);
            Arrays.setAll(weights, tap -> weights[tap] << Byte.SIZE | (filter[tap] & 0xFF));
        }
        return Arrays.stream(weights).allMatch(tap -> tap == 0)
                ? WaveFilters.NONE
                : new WaveFilters(leastReach, weights);
    }
}
