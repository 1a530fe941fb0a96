package org.intarsia.region;

import java.util.Arrays;

/**
 * A partition into 4-connected regions, numbered from 0 in the raster order of their first pixels. The numbering
 * follows from the contours alone, so encoder and decoder agree on it.
 */
public final class Regions {
    private final int width;
    private final int height;
    private final int[] ids;
    private final int count;

    private Regions(int width, int height, int[] ids, int count) {
        this.width = width;
        this.height = height;
        this.ids = ids;
        this.count = count;
    }

    public static Regions single(int width, int height) {
        return new Regions(width, height, new int[width * height], 1);
    }

    /** The connected runs of equal value in a row-major map. */
    public static Regions of(int width, int height, int[] values) {
        int[] firstRuns = new int[height + 1];
        int[] starts = runStarts(width, height, values, firstRuns);
        int runs = firstRuns[height];
        UnionFind sets = new UnionFind(runs);
        for (int above = 0, run = firstRuns[1]; run < runs; ) {
            if (values[starts[run]] == values[starts[above]]) {
                sets.union(run, above);
            }
            int overhang = starts[run + 1] - width - starts[above + 1];
            run += overhang <= 0 ? 1 : 0;
            above += overhang >= 0 ? 1 : 0;
        }
        int[] ids = new int[width * height];
        int[] numbers = new int[runs];
        int count = 0;
        for (int run = 0; run < runs; run++) {
            int root = sets.find(run);
            numbers[run] = root == run ? count++ : numbers[root];
            Arrays.fill(ids, starts[run], starts[run + 1], numbers[run]);
        }
        return new Regions(width, height, ids, count);
    }

    /** The first pixel of every run, and then the end of the map. Notes each row's first run, and then their number. */
    private static int[] runStarts(int width, int height, int[] values, int[] firstRuns) {
        int[] starts = new int[height + 1];
        int runs = 0;
        for (int y = 0; y < height; y++) {
            if (starts.length <= runs + width) {
                starts = Arrays.copyOf(starts, Math.min(width * height, 2 * runs + width) + 1);
            }
            starts[runs++] = y * width;
            for (int i = y * width + 1; i < (y + 1) * width; i++) {
                if (values[i] != values[i - 1]) {
                    starts[runs++] = i;
                }
            }
            firstRuns[y + 1] = runs;
        }
        starts[runs] = width * height;
        return starts;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int count() {
        return count;
    }

    /** The region of every pixel, row-major. The array is shared and must not be changed. */
    public int[] ids() {
        return ids;
    }

    public int[] areas() {
        int[] areas = new int[count];
        for (int id : ids) {
            areas[id]++;
        }
        return areas;
    }

    /** How many pairs of pixels side by side lie in different regions. */
    public int cracks() {
        int cracks = 0;
        for (int row = 0; row < ids.length; row += width) {
            for (int i = row + 1; i < row + width; i++) {
                cracks += ids[i] != ids[i - 1] ? 1 : 0;
            }
        }
        for (int i = width; i < ids.length; i++) {
            cracks += ids[i] != ids[i - width] ? 1 : 0;
        }
        return cracks;
    }

    /** The partition that has the contours of both. */
    public Regions intersect(Regions other) {
        RegionPixels pixels = new RegionPixels(this);
        int[] owner = new int[other.count];
        int[] number = new int[other.count];
        int[] values = new int[ids.length];
        int next = 0;
        for (int region = 0; region < count; region++) {
            for (int at = pixels.start(region); at < pixels.end(region); at++) {
                int pixel = pixels.pixel(at);
                int theirs = other.ids[pixel];
                if (owner[theirs] != region + 1) {
                    owner[theirs] = region + 1;
                    number[theirs] = next++;
                }
                values[pixel] = number[theirs];
            }
        }
        return of(width, height, values);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Regions that && width == that.width && Arrays.equals(ids, that.ids);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ids);
    }

    @Override
    public String toString() {
        return count + " regions in " + width + "x" + height;
    }
}
