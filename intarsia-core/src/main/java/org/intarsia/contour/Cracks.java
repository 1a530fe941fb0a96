package org.intarsia.contour;

import org.intarsia.picture.Interruption;

/**
 * The cracks between unlike pixels, seen from the corners where pixels meet. Corners are numbered in raster order, one
 * more each way than pixels, and the frame counts as cracks. While a code fills it in, a way out of a corner is open
 * until it is known to be a crack or not.
 */
public final class Cracks {
    private static final int ALL = (1 << Heading.COUNT) - 1;
    private static final int SETTLED_SHIFT = Heading.COUNT;
    private static final int SETTLED_CRACK = 1 | 1 << SETTLED_SHIFT;

    private final int width;
    private final int height;
    private final int[] steps;

    /** By heading, four bits for the cracks and above them four for the ways that are settled. */
    private final byte[] corners;

    private int firstOpenCorner;

    /** The frame alone, with every way inside it open. */
    Cracks(int width, int height) {
        this.width = width;
        this.height = height;
        this.steps = new int[] {1, width + 1, -1, -width - 1};
        this.corners = new byte[(width + 1) * (height + 1)];
        for (int x = 0; x < width; x++) {
            add(corner(x, 0), Heading.EAST);
            add(corner(x, height), Heading.EAST);
        }
        for (int y = 0; y < height; y++) {
            add(corner(0, y), Heading.SOUTH);
            add(corner(width, y), Heading.SOUTH);
        }
        for (int x = 0; x <= width; x++) {
            settle(corner(x, 0), Heading.NORTH);
            settle(corner(x, height), Heading.SOUTH);
        }
        for (int y = 0; y <= height; y++) {
            settle(corner(0, y), Heading.WEST);
            settle(corner(width, y), Heading.EAST);
        }
    }

    /** The cracks between pixels that differ in any of these row-major planes. */
    public static Cracks of(int width, int height, int[]... planes) {
        Cracks cracks = new Cracks(width, height);
        for (int[] plane : planes) {
            for (int y = 0; y < height; y++) {
                Interruption.check();
                cracks.findInRow(plane, y);
            }
        }
        return cracks;
    }

    private void findInRow(int[] plane, int y) {
        int start = y * width;
        int up = y > 0 ? width : 0;
        int left = plane[start];
        for (int pixel = start; pixel < start + width; pixel++) {
            int value = plane[pixel];
            if (value != left) {
                add(pixel + y, Heading.SOUTH);
                left = value;
            }
            if (value != plane[pixel - up]) {
                add(pixel + y, Heading.EAST);
            }
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    int cornerCount() {
        return corners.length;
    }

    /** The north-west corner of a pixel. */
    int corner(int x, int y) {
        return y * (width + 1) + x;
    }

    int next(int corner, int heading) {
        return corner + steps[heading];
    }

    /** One bit for each heading in which a crack leaves the corner. */
    int at(int corner) {
        return corners[corner] & ALL;
    }

    boolean has(int corner, int heading) {
        return (corners[corner] >> heading & 1) != 0;
    }

    /** One bit for each heading that is still open. */
    int open(int corner) {
        int open = ~corners[corner] >> SETTLED_SHIFT & ALL;
        if (corner - width - 1 < firstOpenCorner) {
            open &= ~(1 << Heading.NORTH | (corner <= firstOpenCorner ? 1 << Heading.WEST : 0));
        }
        return open;
    }

    boolean isOpen(int corner, int heading) {
        return (open(corner) >> heading & 1) != 0;
    }

    void add(int corner, int heading) {
        corners[corner] |= (byte) (SETTLED_CRACK << heading);
        corners[next(corner, heading)] |= (byte) (SETTLED_CRACK << Heading.opposite(heading));
    }

    /** Records that these open ways, one bit for each heading, are not cracks. */
    void ruleOut(int corner, int ways) {
        for (int rest = ways; rest != 0; rest &= rest - 1) {
            int heading = Integer.numberOfTrailingZeros(rest);
            settle(corner, heading);
            settle(next(corner, heading), Heading.opposite(heading));
        }
    }

    /** Records that all the cracks of the corners before this one are known. */
    void ruleOutBefore(int corner) {
        firstOpenCorner = corner;
    }

    /** The first corner from {@code from} on where this has a crack that the other lacks, or -1. */
    int firstBeyond(Cracks known, int from) {
        byte[] theirs = known.corners;
        for (int corner = from; corner < corners.length; corner++) {
            if ((corners[corner] & ~theirs[corner] & ALL) != 0) {
                return corner;
            }
        }
        return -1;
    }

    /** The first corner after this one that has a crack running south; the frame ends every row with one. */
    int endOfRun(int corner) {
        int end = corner + 1;
        while ((corners[end] & 1 << Heading.SOUTH) == 0) {
            end++;
        }
        return end;
    }

    private void settle(int corner, int heading) {
        corners[corner] |= (byte) (1 << SETTLED_SHIFT << heading);
    }
}
