package org.intarsia.coder.depth.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.intarsia.coder.depth.LevelTable;
import org.intarsia.picture.Samples;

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

    private final Samples tile;

    ValueHistogram(Samples tile, int noData, int rowStep) {
        this.tile = tile;
        int[] counts = countsOf(tile);
        int[] used = usedIn(counts);
        hole = Arrays.binarySearch(used, noData) >= 0 ? noData : guessHole(used, counts, rowStep);
        if (hole != LevelTable.NO_HOLES) {
            counts[hole] = 0;
            int place = Arrays.binarySearch(used, hole);
            System.arraycopy(used, place + 1, used, place, used.length - 1 - place);
            used = Arrays.copyOf(used, used.length - 1);
        }
        values = used.length == 0 ? new int[] {hole} : withGapsFilled(used, counts);
    }

    /** For each of {@link #values}, how many pairs of neighbours have one sample below it and one not. */
    long[] crossings() {
        int[] samples = tile.read().plane(0);
        int[] ranks = ranksOf(values);
        long[] crossings = new long[values.length + 1];
        for (int step : new int[] {1, tile.layout().width()}) {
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

    /** Counts two halves at once, since in a run each count waits for the one before. */
    private static int[] countsOf(Samples tile) {
        int[] counts = new int[tile.layout().maxValue() + 1];
        int half = tile.count() / 2;
        for (int i = 0; i < half; i++) {
            counts[tile.get(i)]++;
            counts[tile.get(half + i)]++;
        }
        counts[tile.get(tile.count() - 1)] += tile.count() % 2;
        return counts;
    }

    /** The lowest or the highest value, if most of its border is a jump. */
    private int guessHole(int[] used, int[] counts, int rowStep) {
        int best = LevelTable.NO_HOLES;
        int bestSurplus = tile.layout().height() / rowStep / 8;
        for (int value : new int[] {used[0], used[used.length - 1]}) {
            int surplus = 2 * counts[value] > bestSurplus ? surplusOfJumps(used, value, rowStep) : 0;
            if (surplus > bestSurplus) {
                bestSurplus = surplus;
                best = value;
            }
        }
        return best;
    }

    /** Along the border of the lowest or the highest value, how many more steps are jumps than are not. */
    private int surplusOfJumps(int[] used, int value, int rowStep) {
        int reach = Math.min(JUMP, used.length - 1);
        int gentle = Math.abs(used[value == used[0] ? reach : used.length - 1 - reach] - value);
        int width = tile.layout().width();
        int surplus = 0;
        for (int y = 0; y < tile.layout().height(); y += rowStep) {
            int last = Math.abs(tile.get(Math.max(0, y * width - 1)) - value);
            for (int i = y * width; i < (y + 1) * width; i++) {
                int distance = Math.abs(tile.get(i) - value);
                int onBorder = (-distance ^ -last) >>> 31;
                surplus += onBorder * (2 * ((gentle - distance - last) >>> 31) - 1);
                last = distance;
            }
        }
        return surplus;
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
