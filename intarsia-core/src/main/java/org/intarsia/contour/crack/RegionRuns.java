package org.intarsia.contour.crack;

import java.util.Arrays;
import org.intarsia.picture.Interruption;
import org.intarsia.region.Regions;
import org.intarsia.region.UnionFind;

/** The regions that cracks enclose, as horizontal runs in raster order. They are numbered as {@link Regions} are. */
public final class RegionRuns {
    /** Receives two runs that share a stretch of border, the earlier one first. */
    public interface Contact {
        void between(int earlier, int later, int firstPixelOfStretch);
    }

    private final int width;
    private final int height;

    /** The first pixel of each run, and last the number of pixels. */
    private int[] starts = new int[1024];

    private int runCount;
    private final int[] regions;
    private int regionCount;

    public RegionRuns(Cracks cracks) {
        width = cracks.width();
        height = cracks.height();
        for (int y = 0; y < height; y++) {
            Interruption.check();
            findRuns(cracks, y);
        }
        UnionFind sets = new UnionFind(runCount);
        forEachStack(new Contact() {
            @Override
            public void between(int above, int below, int pixel) {
                if (!cracks.has(pixel + pixel / width, Heading.EAST)) {
                    sets.union(above, below);
                }
            }
        });
        regions = new int[runCount];
        for (int run = 0; run < runCount; run++) {
            int root = sets.find(run);
            regions[run] = root == run ? regionCount++ : regions[root];
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int runCount() {
        return runCount;
    }

    public int regionCount() {
        return regionCount;
    }

    /** The run's first pixel, which is also where the run before it ends. */
    public int start(int run) {
        return starts[run];
    }

    public int region(int run) {
        return regions[run];
    }

    /** Gives every pixel the value of its region. */
    public void paint(int[] values, int[] plane) {
        for (int run = 0; run < runCount; run++) {
            Arrays.fill(plane, starts[run], starts[run + 1], values[regions[run]]);
        }
    }

    public Regions toRegions() {
        int[] numbers = new int[regionCount];
        for (int region = 0; region < regionCount; region++) {
            numbers[region] = region;
        }
        int[] ids = new int[width * height];
        paint(numbers, ids);
        return Regions.of(width, height, ids);
    }

    /** Reports every two runs of which one lies on top of the other. */
    public void forEachStack(Contact contact) {
        int above = 0;
        int below = 0;
        while (starts[below] < width) {
            below++;
        }
        while (below < runCount) {
            contact.between(above, below, Math.max(starts[above] + width, starts[below]));
            int aboveEnd = starts[above + 1] + width;
            int belowEnd = starts[below + 1];
            above += aboveEnd <= belowEnd ? 1 : 0;
            below += belowEnd <= aboveEnd ? 1 : 0;
        }
    }

    private void findRuns(Cracks cracks, int y) {
        int rowEnd = cracks.corner(width, y);
        for (int corner = cracks.corner(0, y); corner < rowEnd; ) {
            corner = cracks.endOfRun(corner);
            if (++runCount == starts.length) {
                starts = Arrays.copyOf(starts, 2 * runCount);
            }
            starts[runCount] = corner - y;
        }
    }
}
