package org.intarsia.contour.search;

import java.util.Arrays;
import org.intarsia.contour.crack.Heading;
import org.intarsia.picture.Interruption;
import org.intarsia.region.Regions;

/**
 * Prices local changes of a partition, for encoders that move contours to where they are cheap. A contour costs its
 * turns, under statistics learned from one partition on top of those of circles, and its junctions. The start of an
 * island is not charged. One instance serves one thread.
 */
public final class ContourPrices {
    /** A third of what a junction costs. */
    private static final float END_BITS = 2.5f;

    private static final int[] PRIOR_RADII = {3, 5, 8, 13, 21, 34};

    private final int width;
    private final int height;
    private final TurnCosts costs = new TurnCosts();

    /** For the east and the south crack of each corner, the last survey that walked it. */
    private final int[] walked;

    private int survey;
    private byte[] chain = new byte[64];
    private int length;
    private boolean metJunction;

    private ContourPrices(int width, int height) {
        this.width = width;
        this.height = height;
        this.walked = new int[2 * width * height];
    }

    /** Learns from a partition; the prices then apply to any map of that size. */
    public static ContourPrices learn(Regions regions) {
        ContourPrices prices = new ContourPrices(regions.width(), regions.height());
        for (int radius : PRIOR_RADII) {
            prices.countQuadrant(radius);
        }
        prices.survey(regions.ids(), 0, 0, regions.width(), regions.height(), true);
        prices.costs.settle();
        return prices;
    }

    /** The bits gained (negative) or spent by giving one pixel to another region. The map is left as it was. */
    public float ofMove(int[] ids, int x, int y, int newId) {
        int oldId = ids[y * width + x];
        float before = survey(ids, x, y, x + 1, y + 1, false);
        ids[y * width + x] = newId;
        float after = survey(ids, x, y, x + 1, y + 1, false);
        ids[y * width + x] = oldId;
        return after - before;
    }

    /** Prices or counts every stretch of contour that touches the corners within these inclusive bounds. */
    float survey(int[] ids, int left, int top, int right, int bottom, boolean counting) {
        survey++;
        double bits = 0;
        for (int y = Math.max(1, top); y <= Math.min(height - 1, bottom); y++) {
            Interruption.check();
            for (int x = Math.max(1, left); x <= Math.min(width - 1, right); x++) {
                for (int cracks = Heading.cracksAt(ids, width, x, y); cracks != 0; cracks &= cracks - 1) {
                    int heading = Integer.numberOfTrailingZeros(cracks);
                    if (walked[crack(x, y, heading)] == survey) {
                        continue;
                    }
                    length = 0;
                    walk(ids, x, y, heading, left, top, right, bottom);
                    bits += metJunction ? END_BITS : 0;
                    reverseChain();
                    walk(ids, x, y, onward(ids, x, y, Heading.opposite(heading)), left, top, right, bottom);
                    bits += metJunction ? END_BITS : 0;
                    if (counting) {
                        costs.count(chain, length);
                    } else {
                        bits += costs.price(chain, length);
                    }
                }
            }
        }
        return (float) bits;
    }

    /** Extends the chain until it meets a junction or itself, or has left the bounds far enough behind. */
    private void walk(int[] ids, int fromX, int fromY, int firstHeading, int left, int top, int right, int bottom) {
        int x = fromX;
        int y = fromY;
        int heading = firstHeading;
        int stepsOutside = 0;
        while (heading >= 0 && stepsOutside <= TurnCosts.ORDER && walked[crack(x, y, heading)] != survey) {
            walked[crack(x, y, heading)] = survey;
            append(heading);
            x += Heading.dx(heading);
            y += Heading.dy(heading);
            stepsOutside = x < left || x > right || y < top || y > bottom ? stepsOutside + 1 : 0;
            heading = onward(ids, x, y, heading);
        }
        metJunction = heading < 0 && stepsOutside == 0;
    }

    /** The only way on from a corner reached with this heading, or -1 at a junction or the frame. */
    private int onward(int[] ids, int x, int y, int heading) {
        if (x == 0 || y == 0 || x == width || y == height) {
            return -1;
        }
        int ways = Heading.cracksAt(ids, width, x, y) & ~(1 << Heading.opposite(heading));
        return Integer.bitCount(ways) == 1 ? Integer.numberOfTrailingZeros(ways) : -1;
    }

    private int crack(int x, int y, int heading) {
        int corner = (y - (heading == Heading.NORTH ? 1 : 0)) * width + x - (heading == Heading.WEST ? 1 : 0);
        return 2 * corner + (heading & 1);
    }

    private void append(int heading) {
        if (length == chain.length) {
            chain = Arrays.copyOf(chain, 2 * length);
        }
        chain[length++] = (byte) heading;
    }

    private void reverseChain() {
        for (int low = 0, high = length - 1; low <= high; low++, high--) {
            int first = chain[low];
            chain[low] = (byte) Heading.opposite(chain[high]);
            chain[high] = (byte) Heading.opposite(first);
        }
    }

    private void countQuadrant(int radius) {
        length = 0;
        int x = 0;
        int y = radius;
        while (x < radius || y > 0) {
            boolean inside = y == 0 || (2 * x + 1) * (2 * x + 1) + (2 * y - 1) * (2 * y - 1) <= 4 * radius * radius;
            append(inside ? Heading.EAST : Heading.SOUTH);
            x += inside ? 1 : 0;
            y -= inside ? 0 : 1;
        }
        costs.count(chain, length);
    }
}
