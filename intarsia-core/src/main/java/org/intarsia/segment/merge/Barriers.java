package org.intarsia.segment.merge;

import java.util.Arrays;
import org.intarsia.region.Regions;
import org.intarsia.region.UnionFind;
import org.intarsia.surface.Signal;

/** The pairs of regions that must stay apart, because the first channel jumps somewhere between them. */
final class Barriers {
    /** Each region's entry into a ring of the regions that it is barred from, or -1. */
    private final int[] rings;

    private final int[] sizes;
    private int[] barred = new int[16];
    private int[] next = new int[16];
    private int count;

    Barriers(Signal signal, Regions regions, boolean keepsJumps) {
        rings = new int[regions.count()];
        sizes = new int[regions.count()];
        Arrays.fill(rings, -1);
        if (!keepsJumps) {
            return;
        }
        float[] values = signal.channels()[0];
        int[] ids = regions.ids();
        int width = regions.width();
        for (int i = 0; i < ids.length; i++) {
            if (i % width > 0 && DepthJumps.between(values[i], values[i - 1])) {
                bar(ids[i], ids[i - 1]);
                bar(ids[i - 1], ids[i]);
            }
            if (i >= width && DepthJumps.between(values[i], values[i - width])) {
                bar(ids[i], ids[i - width]);
                bar(ids[i - width], ids[i]);
            }
        }
    }

    boolean separate(int first, int second, UnionFind sets) {
        int searched = sizes[first] <= sizes[second] ? first : second;
        int sought = first + second - searched;
        int at = rings[searched];
        for (int left = sizes[searched]; left > 0; left--, at = next[at]) {
            if (sets.find(barred[at]) == sought) {
                rings[searched] = at;
                return true;
            }
        }
        return false;
    }

    void merge(int kept, int absorbed) {
        splice(kept, rings[absorbed], sizes[absorbed]);
    }

    private void bar(int region, int other) {
        if (count == barred.length) {
            barred = Arrays.copyOf(barred, 2 * count);
            next = Arrays.copyOf(next, 2 * count);
        }
        barred[count] = other;
        next[count] = count;
        splice(region, count++, 1);
    }

    private void splice(int region, int ring, int size) {
        if (sizes[region] == 0) {
            rings[region] = ring;
        } else if (size > 0) {
            int following = next[rings[region]];
            next[rings[region]] = next[ring];
            next[ring] = following;
        }
        sizes[region] += size;
    }
}
