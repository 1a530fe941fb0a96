package org.intarsia.segment.merge;

import org.intarsia.region.Regions;
import org.intarsia.region.UnionFind;

/** Mergers in the order that they were made. Any beginning of the list is a partition, at no further cost. */
public final class MergeHistory {
    private final Regions start;
    private final int[] firsts;
    private final int[] seconds;

    /** The highest break-even price up to each merger. */
    private final float[] levels;

    private int count;

    MergeHistory(Regions start) {
        this.start = start;
        this.firsts = new int[start.count() - 1];
        this.seconds = new int[firsts.length];
        this.levels = new float[firsts.length];
    }

    /** How many runs of equal pixels there were to begin with. */
    public int startingCount() {
        return start.count();
    }

    /** The partition once every merger that pays at this price of a bit has been made. */
    public Regions atPrice(double lambda) {
        int made = 0;
        while (made < count && levels[made] <= lambda) {
            made++;
        }
        return after(made);
    }

    /** The partition with this many regions, or as near as the history comes. */
    public Regions withCount(int regions) {
        return after(Math.max(0, Math.min(count, start.count() - regions)));
    }

    /** Records a merger of two of the starting regions, or of whatever they have become part of. */
    void add(int first, int second, float price) {
        firsts[count] = first;
        seconds[count] = second;
        levels[count] = count == 0 ? price : Math.max(price, levels[count - 1]);
        count++;
    }

    /** Continues with a history that starts where this one ends. */
    void append(MergeHistory sequel) {
        int[] members = new int[sequel.start.count()];
        int[] theirs = sequel.start.ids();
        for (int i = 0; i < theirs.length; i++) {
            members[theirs[i]] = start.ids()[i];
        }
        for (int i = 0; i < sequel.count; i++) {
            add(members[sequel.firsts[i]], members[sequel.seconds[i]], sequel.levels[i]);
        }
    }

    Regions end() {
        return after(count);
    }

    private Regions after(int mergers) {
        if (mergers == 0) {
            return start;
        }
        UnionFind sets = new UnionFind(start.count());
        for (int i = 0; i < mergers; i++) {
            sets.union(firsts[i], seconds[i]);
        }
        int[] labels = start.ids().clone();
        for (int i = 0; i < labels.length; i++) {
            labels[i] = sets.find(labels[i]);
        }
        return Regions.of(start.width(), start.height(), labels);
    }
}
