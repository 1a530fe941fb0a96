package org.intarsia.segment.merge;

import java.util.Arrays;
import org.intarsia.region.Regions;
import org.intarsia.region.UnionFind;

/** The pairs of regions that touch, each listed once with its number of cracks and its break-even price. */
final class RegionBorders {
    /** The price of a border that has to be judged again. */
    static final float STALE = -1;

    final int[] firsts;
    final int[] seconds;
    final int[] cracks;
    final float[] prices;
    int count;

    /** For each region, the head of a list of the borders that name it first. */
    private final int[] heads;

    private final int[] links;
    private final int[] borderTo;

    RegionBorders(Regions regions) {
        int[] ids = regions.ids();
        int width = regions.width();
        int total = regions.cracks();
        firsts = new int[total];
        seconds = new int[total];
        cracks = new int[total];
        prices = new float[total];
        links = new int[total];
        heads = new int[regions.count()];
        borderTo = new int[regions.count()];
        Arrays.fill(heads, -1);
        Arrays.fill(borderTo, -1);
        for (int row = 0; row < ids.length; row += width) {
            for (int i = row; i < row + width; i++) {
                addCrack(ids[i], ids[i > row ? i - 1 : i]);
                addCrack(ids[i], ids[row > 0 ? i - width : i]);
            }
        }
        joinDuplicates();
    }

    /** Renames the regions after some mergers. The borders of those that changed become stale. */
    void contract(UnionFind sets, boolean[] changed) {
        for (int border = 0; border < count; border++) {
            if (changed[firsts[border]] || changed[seconds[border]]) {
                int first = sets.find(firsts[border]);
                int second = sets.find(seconds[border]);
                if (first == second) {
                    cracks[border] = 0;
                } else {
                    link(border, first, second);
                }
            }
        }
        joinDuplicates();
    }

    private void addCrack(int first, int second) {
        if (first != second) {
            cracks[count] = 1;
            link(count++, first, second);
        }
    }

    private void link(int border, int first, int second) {
        firsts[border] = Math.min(first, second);
        seconds[border] = Math.max(first, second);
        prices[border] = STALE;
        links[border] = heads[firsts[border]];
        heads[firsts[border]] = border;
    }

    private void joinDuplicates() {
        for (int border = 0; border < count; border++) {
            int head = heads[firsts[border]];
            heads[firsts[border]] = -1;
            for (int at = head; at >= 0; at = links[at]) {
                int twin = borderTo[seconds[at]];
                if (twin < 0) {
                    borderTo[seconds[at]] = at;
                } else {
                    cracks[twin] += cracks[at];
                    cracks[at] = 0;
                }
            }
            for (int at = head; at >= 0; at = links[at]) {
                borderTo[seconds[at]] = -1;
            }
        }
        int kept = 0;
        for (int border = 0; border < count; border++) {
            if (cracks[border] > 0) {
                firsts[kept] = firsts[border];
                seconds[kept] = seconds[border];
                cracks[kept] = cracks[border];
                prices[kept++] = prices[border];
            }
        }
        count = kept;
    }
}
