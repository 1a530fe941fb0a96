package org.intarsia.coder.relief;

import java.util.Arrays;
import org.intarsia.region.Regions;
import org.jspecify.annotations.Nullable;

/** The regions as runs of pixels along rows, without the holes, so that a bump is cut to its region in long strokes. */
public final class RegionSpans {
    public final int width;
    public final int height;
    public final int[] ids;

    /** For each pixel, the column at which its run ends; negated in a hole. */
    public final int[] runEnds;

    /** For each region, its least and greatest column and row. */
    public final int[] lefts;

    public final int[] rights;
    public final int[] tops;
    public final int[] bottoms;

    public RegionSpans(Regions regions, boolean @Nullable [] holes) {
        width = regions.width();
        height = regions.height();
        ids = regions.ids();
        runEnds = new int[ids.length];
        lefts = new int[regions.count()];
        rights = new int[regions.count()];
        tops = new int[regions.count()];
        bottoms = new int[regions.count()];
        Arrays.fill(lefts, width);
        Arrays.fill(tops, height);
        for (int y = 0; y < height; y++) {
            int row = y * width;
            for (int from = 0, end = 1; from < width; from = end++) {
                int id = ids[row + from];
                boolean hole = holes != null && holes[row + from];
                while (end < width && ids[row + end] == id && (holes == null || holes[row + end] == hole)) {
                    end++;
                }
                Arrays.fill(runEnds, row + from, row + end, hole ? -end : end);
                lefts[id] = Math.min(lefts[id], from);
                rights[id] = Math.max(rights[id], end - 1);
                tops[id] = Math.min(tops[id], y);
                bottoms[id] = y;
            }
        }
    }

    public int regionUnder(BumpShape shape, int column, int row) {
        return ids[shape.down().centre(row, height) * width + shape.across().centre(column, width)];
    }
}
