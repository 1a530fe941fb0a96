package org.intarsia.region;

import java.util.Arrays;

/** The pixels of each region, as row-major indices in raster order, all in one list. */
public final class RegionPixels {
    private final int[] starts;
    private final int[] pixels;

    public RegionPixels(Regions regions) {
        int[] ids = regions.ids();
        int[] areas = regions.areas();
        starts = new int[areas.length + 1];
        for (int region = 0; region < areas.length; region++) {
            starts[region + 1] = starts[region] + areas[region];
        }
        int[] next = starts.clone();
        pixels = new int[ids.length];
        for (int i = 0; i < ids.length; i++) {
            pixels[next[ids[i]]++] = i;
        }
    }

    public int start(int region) {
        return starts[region];
    }

    public int end(int region) {
        return starts[region + 1];
    }

    public int pixel(int position) {
        return pixels[position];
    }

    /** A copy of one region's pixels. */
    public int[] of(int region) {
        return Arrays.copyOfRange(pixels, start(region), end(region));
    }
}
