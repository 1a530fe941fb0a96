package org.intarsia.coder.depth.search;

import org.intarsia.coder.depth.LevelDecisions;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Planes;

/**
 * The levels that each pixel may take, and the one that it should. Where both answers to a question keep the bound, it
 * leaves the planned level if the model finds that clearly the less likely.
 */
public final class LevelIntervals implements LevelDecisions {
    private static final int UNLIKELY = (int) (BitCoder.ONE * 0.42);

    private final int[] samples;
    private final int[] lowest;
    private final int[] highest;
    private final int[] plan;
    private int low;
    private int high;
    private int wanted;

    LevelIntervals(Planes tile, boolean[] holes, int[] values, int bound) {
        samples = tile.plane(0);
        int maxValue = tile.layout().maxValue();
        lowest = new int[maxValue + 1];
        highest = new int[maxValue + 1];
        int first = 0;
        int last = 0;
        for (int sample = 0; sample <= maxValue; sample++) {
            while (first + 1 < values.length && values[first] < sample - bound) {
                first++;
            }
            while (last + 1 < values.length && values[last + 1] <= sample + bound) {
                last++;
            }
            lowest[sample] = first;
            highest[sample] = last;
        }
        plan = bound > 0 ? new LevelSmoother(samples, tile.width(), lowest, highest).plan(holes) : new int[0];
    }

    /** The level that a pixel takes unless the model prefers another. */
    public int planned(int pixel) {
        int level = lowest[samples[pixel]];
        return level == highest[samples[pixel]] ? level : plan[pixel];
    }

    @Override
    public void moveTo(int pixel) {
        low = lowest[samples[pixel]];
        high = highest[samples[pixel]];
        wanted = low == high ? low : plan[pixel];
    }

    @Override
    public int differsFrom(int level, int probability) {
        if (level == wanted || (level >= low && level <= high && probability < UNLIKELY)) {
            return 0;
        }
        // The side is settled with this answer, so that no later one can lead back.
        if (wanted > level) {
            low = Math.max(low, level + 1);
        } else {
            high = Math.min(high, level - 1);
        }
        return 1;
    }

    @Override
    public int exceeds(int level, int probability) {
        boolean above = wanted > level;
        if (level >= low && level < high && (above ? probability : BitCoder.ONE - probability) < UNLIKELY) {
            above = !above;
        }
        if (above) {
            low = Math.max(low, level + 1);
        } else {
            high = Math.min(high, level);
        }
        wanted = Math.max(low, Math.min(high, wanted));
        return above ? 1 : 0;
    }
}
