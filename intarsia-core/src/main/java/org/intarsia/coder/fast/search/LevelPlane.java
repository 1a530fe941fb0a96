package org.intarsia.coder.fast.search;

import java.util.Arrays;
import org.intarsia.coder.depth.LevelTable;
import org.intarsia.coder.depth.search.DepthLevels;
import org.intarsia.coder.fast.WaveModel;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;

/** A tile seen as the nearest of the fewest levels that keep its bound. */
final class LevelPlane {
    private static final int NOISE_SAMPLING = 37;
    private static final int MOST_NOISE = 63;
    private static final int PEAK_SAMPLING = 7;
    private static final int PEAK_REACH = 3;
    private static final int LEAST_EXCESS = 4;
    private static final int LEAST_PEAKS = 8;

    final Samples tile;
    final LevelTable table;

    /** For each sample value its level, or -1 for the holes'. */
    private final int[] levelOf;

    LevelPlane(Samples tile, Settings settings) {
        this.tile = tile;
        table = new DepthLevels(tile, settings, false).table(1);
        int[] values = table.values();
        int maxValue = tile.layout().maxValue();
        levelOf = new int[maxValue + 1];
        int value = 0;
        for (int level = 0; level < values.length; level++) {
            int last = level + 1 < values.length ? (values[level] + values[level + 1]) / 2 : maxValue;
            Arrays.fill(levelOf, value, last + 1, level);
            value = last + 1;
        }
        if (table.hole() != LevelTable.NO_HOLES) {
            levelOf[table.hole()] = -1;
        }
    }

    /** -1 for a hole. */
    int level(int pixel) {
        return levelOf[tile.get(pixel)];
    }

    /** Empty if the table has no holes. */
    boolean[] findHoles() {
        int hole = table.hole();
        boolean[] holes = new boolean[hole == LevelTable.NO_HOLES ? 0 : tile.count()];
        for (int i = 0; i < holes.length; i++) {
            holes[i] = tile.get(i) == hole;
        }
        return holes;
    }

    /** The median step between neighbours, up to 63. It is 0 if they are equal more often than noise would have it. */
    int findNoise() {
        int[] steps = new int[MOST_NOISE + 1];
        int pairs = 0;
        for (int i = 1; i < tile.count(); i += NOISE_SAMPLING) {
            if ((level(i) | level(i - 1)) >= 0) {
                steps[Math.min(MOST_NOISE, Math.abs(level(i) - level(i - 1)))]++;
                pairs++;
            }
        }
        int median = 0;
        for (int below = steps[0]; 2 * below < pairs && steps[0] < steps[1]; below += steps[median]) {
            median++;
        }
        return median;
    }

    /** Marks the levels that outnumber four others nearby, if they are many and hold a good share of the pixels. */
    byte[] findPeaks() {
        int[] counts = new int[table.values().length + 2 * PEAK_REACH];
        int pixels = 0;
        for (int i = 0; i < tile.count(); i += PEAK_SAMPLING) {
            counts[PEAK_REACH + level(i)]++;
        }
        counts[PEAK_REACH - 1] = 0;
        byte[] marks = new byte[table.values().length];
        int peaks = 0;
        int atPeaks = 0;
        for (int level = 0, at = PEAK_REACH; level < marks.length; level++, at++) {
            int nearby = counts[at - PEAK_REACH] + counts[at - 2] + counts[at + 2] + counts[at + PEAK_REACH];
            marks[level] = (byte) (counts[at] > nearby + LEAST_EXCESS ? 1 : 0);
            peaks += marks[level];
            atPeaks += marks[level] * counts[at];
            pixels += counts[at];
        }
        return peaks >= LEAST_PEAKS && atPeaks >= pixels / 4 ? marks : new byte[marks.length];
    }

    /** Gives a wave that has begun the levels of its pixels that are not holes, which are so many. */
    void fill(WaveModel model, int count) {
        int[] levels = model.levels();
        for (int i = 0; i < count; i++) {
            levels[model.lanes[i]] = level(model.pixel(model.lanes[i]));
        }
    }
}
