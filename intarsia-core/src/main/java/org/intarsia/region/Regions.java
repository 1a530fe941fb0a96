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
        int[] ids = new int[width * height];
        int runs = 0;
        for (int row = 0; row < ids.length; row += width) {
            for (int i = row; i < row + width; i++) {
                if (i == row || values[i] != values[i - 1]) {
                    runs++;
                }
                ids[i] = runs - 1;
            }
        }
        UnionFind sets = new UnionFind(runs);
        for (int i = width; i < ids.length; i++) {
            boolean newPair = i == width || ids[i] != ids[i - 1] || ids[i - width] != ids[i - width - 1];
            if (newPair && values[i] == values[i - width]) {
                sets.union(ids[i], ids[i - width]);
            }
        }
        int[] numbers = new int[runs];
        int count = 0;
        for (int run = 0; run < runs; run++) {
            int root = sets.find(run);
            numbers[run] = root == run ? count++ : numbers[root];
        }
        for (int i = 0; i < ids.length; i++) {
            ids[i] = numbers[ids[i]];
        }
        return new Regions(width, height, ids, count);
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
            for (int i = row; i < row + width; i++) {
                cracks += i > row && ids[i] != ids[i - 1] ? 1 : 0;
                cracks += row > 0 && ids[i] != ids[i - width] ? 1 : 0;
            }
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
