package org.intarsia.coder.fast.search;

import static org.intarsia.coder.fast.LinearFilters.BLOCK_BITS;
import static org.intarsia.coder.fast.LinearFilters.MOST_WEIGHT;
import static org.intarsia.coder.fast.LinearFilters.WEIGHT_BITS;
import static org.intarsia.coder.fast.ShiftedRows.REACH;
import static org.intarsia.linalg.NormalEquations.BATCH;

import org.intarsia.coder.fast.LinearFilters;
import org.intarsia.coder.ranks.Ranks;
import org.intarsia.linalg.NormalEquations;
import org.intarsia.picture.Interruption;

/** Fits the filters of a tile. It alternates between least squares for each class and a new class for each block. */
final class FilterSearch {
    /**
     * @param samples how many pixels of each block a fit reads, as a multiple of four
     * @param blocks the most blocks that a fit reads
     * @param rounds how often the blocks choose again
     */
    private record Profile(int taps, int classes, int samples, int blocks, int rounds) {}

    private static final Profile[] BY_EFFORT = {
        new Profile(4, 1, 4, 1024, 0), new Profile(8, 4, 4, 4096, 1), new Profile(12, 12, 12, 4096, 3)
    };

    /** A class has to earn the bits of its filters. */
    private static final int LEAST_BLOCKS_PER_CLASS = 128;

    /** Odd, and near 64 over the golden ratio: steps of this visit every pixel of a block, well spread. */
    private static final int STRIDE = 39;

    /** Before the last round, blocks are judged by one row in so many. */
    private static final int EARLY_ROW_STEP = 3;

    private static final double RIDGE = 0.5;

    private final Ranks ranks;
    private final LinearFilters filters;
    private final Profile profile;

    private FilterSearch(Ranks ranks, LinearFilters filters, Profile profile) {
        this.ranks = ranks;
        this.filters = filters;
        this.profile = profile;
    }

    static LinearFilters fit(Ranks ranks, int effort) {
        Profile profile = BY_EFFORT[Math.min(effort, BY_EFFORT.length) - 1];
        int blocks = (ranks.width() * ranks.height()) >> (2 * BLOCK_BITS);
        int classes = ranks.channels() == 0 ? 1 : Math.min(profile.classes, 1 + blocks / LEAST_BLOCKS_PER_CLASS);
        LinearFilters filters =
                new LinearFilters(ranks.width(), ranks.height(), ranks.channels(), profile.taps, classes);
        FilterSearch search = new FilterSearch(ranks, filters, profile);
        if (classes > 1) {
            BlockClassifier classifier = new BlockClassifier(ranks, filters);
            classifier.guess();
            for (int round = 1; round <= profile.rounds; round++) {
                search.fitAll(round, round == 1 ? BATCH : profile.samples * 2 / 3);
                classifier.choose(round < profile.rounds ? EARLY_ROW_STEP : 1);
            }
        } else {
            search.fitAll(1, BATCH);
        }
        search.fitAll(0, profile.samples);
        return filters;
    }

    private void fitAll(int round, int samples) {
        for (int channel = 0; channel < ranks.channels(); channel++) {
            Interruption.check();
            fitChannel(channel, round, samples);
        }
    }

    /** The variables are the pixel and its taps, each less the first tap in its channel; the first taps are left out. */
    private void fitChannel(int channel, int round, int samples) {
        int tapCount = filters.tapCount(channel);
        int size = 1 + tapCount - tapCount / filters.taps;
        int[] offsets = new int[tapCount];
        for (int tap = 0; tap < tapCount; tap++) {
            offsets[tap] = filters.right(tap) - filters.up(tap) * ranks.width();
        }
        double[][] triangles = new double[filters.weights.length][NormalEquations.rowStart(size)];
        double[] vectors = new double[BATCH * size];
        double[] importances = new double[BATCH];
        int step = (filters.classes.length - 1) / profile.blocks + 1;
        for (int block = 0; block < filters.classes.length; block += step) {
            int chosen = Math.min(filters.classes.length - 1, block + block / filters.columns % step);
            int[] filter = filters.weights[filters.classes[chosen]][channel];
            for (int sample = 0; sample + BATCH <= samples; sample += BATCH) {
                for (int slot = 0; slot < BATCH; slot++) {
                    int pixel = pixelIn(chosen, (chosen + 16 * round + sample + slot) * STRIDE);
                    importances[slot] = pixel < 0 ? 0 : gather(channel, pixel, offsets, filter, vectors, slot);
                }
                NormalEquations.addProducts(triangles[filters.classes[chosen]], size, vectors, importances);
            }
        }
        for (int chosen = 0; chosen < triangles.length; chosen++) {
            solve(triangles[chosen], size, filters.weights[chosen][channel]);
        }
    }

    /** A pixel of a block, or -1 if its taps would reach outside the tile. */
    private int pixelIn(int block, int place) {
        int side = 1 << BLOCK_BITS;
        int x = block % filters.columns * side + (place & (side - 1));
        int y = block / filters.columns * side + (place >> BLOCK_BITS & (side - 1));
        return x < REACH || x >= ranks.width() - REACH || y < REACH || y >= ranks.height() ? -1 : y * ranks.width() + x;
    }

    /**
     * Returns the pixel's weight. Bits grow as the logarithm of the error, so a pixel counts for less where its
     * neighbours differ, and where the last filter missed it.
     */
    private double gather(int channel, int pixel, int[] offsets, int[] filter, double[] vectors, int slot) {
        int[] own = ranks.planes()[channel];
        int target = own[pixel] - own[pixel - 1];
        vectors[slot] = target;
        long error = (long) target << WEIGHT_BITS;
        int at = slot + BATCH;
        for (int first = 0; first < offsets.length; first += filters.taps) {
            int[] plane = ranks.planes()[channel - filters.back(first)];
            int reference = plane[pixel + offsets[first]];
            for (int tap = first + 1; tap < first + filters.taps; tap++, at += BATCH) {
                int difference = plane[pixel + offsets[tap]] - reference;
                vectors[at] = difference;
                error -= (long) filter[tap] * difference;
            }
        }
        int north = pixel - ranks.width();
        double spread = Math.abs(own[pixel - 1] - own[north]) + Math.abs(own[north + 1] - own[north - 1]);
        double miss = Math.abs(error) / (double) (1 << WEIGHT_BITS);
        return 1 / ((1.5 + miss) * (2 + 0.3 * miss + 0.1 * spread));
    }

    private void solve(double[] triangle, int size, int[] filter) {
        int[] solution = roundedSolution(triangle, size - 1, RIDGE, WEIGHT_BITS, MOST_WEIGHT);
        for (int tap = 0, variable = 0; tap < filter.length; tap++) {
            if (tap % filters.taps != 0) {
                filter[tap] = solution[variable++];
            }
        }
        filters.balance(filter);
    }

    /**
     * Regresses a triangle's first variable on so many others, for weights with so many binary places. Each is rounded
     * as it is found, so that the later ones make up for that.
     */
    static int[] roundedSolution(double[] triangle, int count, double ridge, int places, int most) {
        new NormalEquations(1 + count).eliminate(triangle, ridge);
        int[] weights = new int[count];
        for (int variable = 1; variable <= count; variable++) {
            int start = NormalEquations.rowStart(variable);
            double rest = triangle[start] * (1 << places);
            for (int earlier = 1; earlier < variable; earlier++) {
                rest -= triangle[start + earlier] * weights[earlier - 1];
            }
            weights[variable - 1] =
                    (int) Math.max(-most, Math.min(most, Math.round(rest / triangle[start + variable])));
        }
        return weights;
    }
}
