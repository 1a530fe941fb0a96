package org.intarsia.coder.depth.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.intarsia.coder.depth.LevelTable;
import org.intarsia.picture.Planes;

/** Which values a tile uses, which of them marks its holes, and how many contours run between each and the next. */
final class ValueHistogram {
    /** Rare values are taken for a sample of a regular scale if one of this many gaps either way is a single step. */
    private static final int VICINITY = 8;

    private static final int RARE = 6;
    private static final int WIDEST_FILLED_GAP = 32;

    /** Neighbours further apart than this many used values lie on different surfaces. */
    private static final int JUMP = 3;

    final int hole;

    /** The values of the other pixels, in rising order, with the chance gaps among rare ones filled. Never empty. */
    final int[] values;

    private final Planes tile;

    ValueHistogram(Planes tile, int noData, int rowStep) {
        this.tile = tile;
        int[] counts = new int[tile.layout().maxValue() + 1];
        for (int sample : tile.plane(0)) {
            counts[sample]++;
        }
        int[] used = usedIn(counts);
        hole = Arrays.binarySearch(used, noData) >= 0 ? noData : guessHole(used, rowStep);
        if (hole != LevelTable.NO_HOLES) {
            counts[hole] = 0;
            used = Arrays.stream(used).filter(value -> value != hole).toArray();
        }
        values = used.length == 0 ? new int[] {hole} : withGapsFilled(used, counts);
    }

    /** For each of {@link #values}, how many pairs of neighbours have one sample below it and one not. */
    long[] crossings() {
        int[] samples = tile.plane(0);
        int[] ranks = ranksOf(values);
        long[] crossings = new long[values.length + 1];
        for (int step : new int[] {1, tile.width()}) {
            for (int i = step; i < samples.length; i++) {
                if (samples[i] != hole && samples[i - step] != hole) {
                    crossings[ranks[Math.min(samples[i], samples[i - step])] + 1]++;
                    crossings[ranks[Math.max(samples[i], samples[i - step])] + 1]--;
                }
            }
        }
        for (int rank = 1; rank < crossings.length; rank++) {
            crossings[rank] += crossings[rank - 1];
        }
        return crossings;
    }

    /** The lowest or the highest value, if most of its border is a jump. */
    private int guessHole(int[] used, int rowStep) {
        int[] samples = tile.plane(0);
        int[] ranks = ranksOf(used);
        int best = LevelTable.NO_HOLES;
        int bestSurplus = 0;
        for (int value : new int[] {used[0], used[used.length - 1]}) {
            int surplus = -tile.height() / rowStep / 8;
            for (int y = 0; y < tile.height(); y += rowStep) {
                for (int i = Math.max(1, y * tile.width()); i < (y + 1) * tile.width(); i++) {
                    if ((samples[i] == value) != (samples[i - 1] == value)) {
                        surplus += Math.abs(ranks[samples[i]] - ranks[samples[i - 1]]) > JUMP ? 1 : -1;
                    }
                }
            }
            if (surplus > bestSurplus) {
                bestSurplus = surplus;
                best = value;
            }
        }
        return best;
    }

    private int[] ranksOf(int[] sorted) {
        int[] ranks = new int[sorted[sorted.length - 1] + 1];
        for (int rank = 0; rank < sorted.length; rank++) {
            ranks[sorted[rank]] = rank;
        }
        return ranks;
    }

    /** Listing which rare values happen to occur would cost more than it saves, and would bend the planes. */
    private static int[] withGapsFilled(int[] used, int[] counts) {
        int step = Integer.MAX_VALUE;
        for (int i = 1; i < used.length; i++) {
            step = Math.min(step, used[i] - used[i - 1]);
        }
        IntStream.Builder filled = IntStream.builder().add(used[0]);
        for (int i = 1; i < used.length; i++) {
            int gap = used[i] - used[i - 1];
            if (gap > step && gap % step == 0 && gap / step <= WIDEST_FILLED_GAP && isChance(used, counts, i, step)) {
                for (int value = used[i - 1] + step; value < used[i]; value += step) {
                    filled.add(value);
                }
            }
            filled.add(used[i]);
        }
        return filled.build().toArray();
    }

    private static boolean isChance(int[] used, int[] counts, int gap, int step) {
        boolean regular = false;
        int surplusOfRare = 0;
        for (int i = Math.max(1, gap - VICINITY); i < Math.min(used.length, gap + VICINITY); i++) {
            regular |= used[i] - used[i - 1] == step;
            surplusOfRare += counts[used[i]] <= RARE ? 1 : -1;
        }
        return regular && surplusOfRare > 0;
    }

    private static int[] usedIn(int[] counts) {
        IntStream.Builder used = IntStream.builder();
        for (int value = 0; value < counts.length; value++) {
            if (counts[value] > 0) {
                used.add(value);
            }
        }
        return used.build().toArray();
    }
}
