package org.intarsia.coder.depth.search;

import java.util.Arrays;

/** Groups a tile's values into levels, cutting where the fewest contours result. */
final class LevelChooser {
    private LevelChooser() {}

    /**
     * Every value comes within the bound of a level, and no level is the forbidden value.
     *
     * @param span the most by which a group's values differ, up to twice the bound; less leaves the encoder a choice
     */
    static int[] choose(int[] values, long[] crossings, int bound, int span, int forbidden) {
        int count = values.length;
        long[] costs = new long[count + 1];
        int[] starts = new int[count + 1];
        // The starts that a group may have, with rising costs: a sliding minimum.
        int[] queue = new int[count];
        int head = 0;
        int tail = 0;
        for (int end = 1; end <= count; end++) {
            int last = end - 1;
            while (tail > head && costs[queue[tail - 1]] > costs[last]) {
                tail--;
            }
            queue[tail++] = last;
            while (values[last] - values[queue[head]] > span) {
                head++;
            }
            int start = queue[head];
            if (values[last] - values[start] == 2 * bound && values[start] + bound == forbidden) {
                start = head + 1 < tail ? queue[head + 1] : last;
            }
            starts[end] = start;
            costs[end] = costs[start] + crossings[end] + 1;
        }
        int[] levels = new int[count];
        int first = count;
        for (int end = count; end > 0; end = starts[end]) {
            int low = values[starts[end]];
            int high = values[end - 1];
            int middle = (low + high) / 2;
            if (middle != forbidden) {
                levels[--first] = middle;
            } else if (low < high) {
                levels[--first] = middle + 1;
            }
        }
        return first == count ? values : Arrays.copyOfRange(levels, first, count);
    }
}
