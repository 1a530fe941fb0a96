package org.intarsia.segment.merge;

import java.util.Arrays;
import org.intarsia.picture.Interruption;
import org.intarsia.region.Regions;
import org.intarsia.region.UnionFind;

/**
 * Merges the cheapest borders first, in rounds under a rising ceiling. A region's borders are judged again once a
 * round and not after each merger, so that a large region swallowing many small ones stays linear.
 */
final class GreedyMerger {
    /** The ceiling rises by this factor, once a round has merged less than one region in {@link #BUSY}. */
    private static final double RISE = 1.15;

    private static final int BUSY = 24;

    /** Prices below this are as good as nothing. */
    private static final double FIRST_CEILING = 0.002;

    private final RegionModel model;
    private final Barriers barriers;
    private final RegionBorders borders;
    private final UnionFind sets;
    private final boolean[] changed;
    private final MergeHistory history;
    private long[] queue = new long[0];
    private int remaining;

    GreedyMerger(Regions start, RegionModel model, Barriers barriers) {
        this.model = model;
        this.barriers = barriers;
        this.borders = new RegionBorders(start);
        this.sets = new UnionFind(start.count());
        this.changed = new boolean[start.count()];
        this.history = new MergeHistory(start);
        this.remaining = start.count();
    }

    /** Merges until so few regions are left, or until no merger pays at this price. */
    MergeHistory run(int fewestRegions, double highestPrice) {
        double ceiling = FIRST_CEILING;
        while (remaining > fewestRegions) {
            Interruption.check();
            float cheapest = judgeStaleBorders();
            if (cheapest > highestPrice || cheapest == Float.POSITIVE_INFINITY) {
                break;
            }
            int before = remaining;
            ceiling = Math.min(highestPrice, Math.max(ceiling, cheapest));
            mergeUnder(ceiling, fewestRegions);
            borders.contract(sets, changed);
            Arrays.fill(changed, false);
            if ((before - remaining) * BUSY < before) {
                ceiling *= RISE;
            }
        }
        return history;
    }

    private float judgeStaleBorders() {
        float cheapest = Float.POSITIVE_INFINITY;
        for (int border = 0; border < borders.count; border++) {
            if (borders.prices[border] == RegionBorders.STALE) {
                borders.prices[border] = price(borders.firsts[border], borders.seconds[border], border);
            }
            cheapest = Math.min(cheapest, borders.prices[border]);
        }
        return cheapest;
    }

    private float price(int first, int second, int border) {
        return barriers.separate(first, second, sets)
                ? Float.POSITIVE_INFINITY
                : (float) model.breakEven(first, second, borders.cracks[border]);
    }

    private void mergeUnder(double ceiling, int fewestRegions) {
        int queued = 0;
        for (int border = 0; border < borders.count; border++) {
            if (borders.prices[border] <= ceiling) {
                if (queued == queue.length) {
                    queue = Arrays.copyOf(queue, 2 * queued + 1);
                }
                queue[queued++] = (long) Float.floatToIntBits(borders.prices[border]) << Integer.SIZE | border;
            }
        }
        Arrays.sort(queue, 0, queued);
        for (int i = 0; i < queued && remaining > fewestRegions; i++) {
            int border = (int) queue[i];
            int first = sets.find(borders.firsts[border]);
            int second = sets.find(borders.seconds[border]);
            if (first == second) {
                continue;
            }
            float price = changed[first] || changed[second] ? price(first, second, border) : borders.prices[border];
            if (price <= ceiling) {
                merge(first, second, price);
            }
        }
    }

    private void merge(int first, int second, float price) {
        int kept = sets.union(first, second);
        int absorbed = first + second - kept;
        model.merge(kept, absorbed);
        barriers.merge(kept, absorbed);
        history.add(first, second, price);
        changed[first] = true;
        changed[second] = true;
        remaining--;
    }
}
