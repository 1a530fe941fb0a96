package org.intarsia.region;

import java.util.Arrays;
import org.intarsia.picture.Area;

/** The pixels of each region, as row-major indices in raster order, all in one list. */
public final class RegionPixels {
    private final int width;
    private final int[] starts;
    private final int[] pixels;

    public RegionPixels(Regions regions) {
        int[] ids = regions.ids();
        int[] areas = regions.areas();
        width = regions.width();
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

    /** The region's circumscribing rectangle. */
    public Area bounds(int region) {
        int left = width;
        int right = 0;
        for (int at = start(region); at < end(region); at++) {
            int x = pixels[at] % width;
            left = Math.min(left, x);
            right = Math.max(right, x);
        }
        int top = pixels[start(region)] / width;
        return new Area(left, top, right - left + 1, pixels[end(region) - 1] / width - top + 1);
    }
}
