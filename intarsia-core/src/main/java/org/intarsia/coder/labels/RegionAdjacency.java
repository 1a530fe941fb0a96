package org.intarsia.coder.labels;

import java.util.Arrays;
import org.intarsia.contour.crack.RegionRuns;

/** Each region's area, bounds and neighbours. */
final class RegionAdjacency {
    private static final int END = 0;

    private final int[] firstPixels;
    private final int[] areas;
    private final int[] lefts;
    private final int[] rights;
    private final int[] tops;
    private final int[] bottoms;

    // Neighbours are linked lists; a link is a place in `links`, which holds a region and then the next link.
    private final int[] firstLinks;
    private int[] links = new int[256];
    private int linksEnd = 2;

    RegionAdjacency(RegionRuns runs) {
        int count = runs.regionCount();
        firstPixels = new int[count];
        areas = new int[count];
        lefts = new int[count];
        rights = new int[count];
        tops = new int[count];
        bottoms = new int[count];
        firstLinks = new int[count];
        for (int run = 0; run < runs.runCount(); run++) {
            measure(runs, run);
        }
        runs.forEachStack(new RegionRuns.Contact() {
            @Override
            public void between(int above, int below, int pixel) {
                join(runs.region(above), runs.region(below));
            }
        });
    }

    int count() {
        return areas.length;
    }

    int firstPixel(int region) {
        return firstPixels[region];
    }

    int area(int region) {
        return areas[region];
    }

    /** The pixels between two regions' bounding boxes, along the axis where they are furthest apart. */
    int gap(int first, int second) {
        int across = Math.max(lefts[first] - rights[second], lefts[second] - rights[first]);
        int down = Math.max(tops[first] - bottoms[second], tops[second] - bottoms[first]);
        return Math.max(0, Math.max(across, down));
    }

    /** A link to one of the neighbours that precede the region, or 0. The same neighbour may come several times. */
    int firstLink(int region) {
        return firstLinks[region];
    }

    int nextLink(int link) {
        return links[link + 1];
    }

    int neighbour(int link) {
        return links[link];
    }

    private void measure(RegionRuns runs, int run) {
        int region = runs.region(run);
        int start = runs.start(run);
        int length = runs.start(run + 1) - start;
        int y = start / runs.width();
        int x = start - y * runs.width();
        if (areas[region] == 0) {
            firstPixels[region] = start;
            lefts[region] = x;
            tops[region] = y;
        }
        areas[region] += length;
        lefts[region] = Math.min(lefts[region], x);
        rights[region] = Math.max(rights[region], x + length);
        bottoms[region] = y + 1;
        if (x > 0) {
            join(runs.region(run - 1), region);
        }
    }

    private void join(int first, int second) {
        int earlier = Math.min(first, second);
        int later = Math.max(first, second);
        int latest = firstLinks[later];
        if (earlier == later || (latest != END && links[latest] == earlier)) {
            return;
        }
        if (linksEnd == links.length) {
            links = Arrays.copyOf(links, 2 * linksEnd);
        }
        links[linksEnd] = earlier;
        links[linksEnd + 1] = latest;
        firstLinks[later] = linksEnd;
        linksEnd += 2;
    }
}
