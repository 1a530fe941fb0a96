package org.intarsia.contour.crack;

import java.util.Arrays;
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
    public Cracks(int width, int height) {
        this.width = width;
        this.height = height;
        this.steps = new int[] {1, width + 1, -1, -width - 1};
        this.corners = new byte[(width + 1) * (height + 1)];
        int corner = 0;
        for (int heading = 0; heading < Heading.COUNT; heading++) {
            corner = addSide(corner, heading, (heading & 1) == 0 ? width : height);
        }
    }

    /** Goes clockwise along one side of the frame, and returns the corner reached. */
    private int addSide(int start, int heading, int length) {
        int outwards = Heading.turned(heading, Heading.LEFT);
        int corner = start;
        settle(corner, outwards);
        for (int step = 0; step < length; step++) {
            add(corner, heading);
            corner = next(corner, heading);
            settle(corner, outwards);
        }
        return corner;
    }

    /** The cracks between pixels that differ in any of these row-major planes. */
    public static Cracks of(int width, int height, int[]... planes) {
        Cracks cracks = new Cracks(width, height);
        for (int[] plane : planes) {
            for (int y = 0; y < height; y++) {
                Interruption.check();
                cracks.findInRow(plane, y, y * width + 1, 1, Heading.SOUTH);
                if (y > 0) {
                    cracks.findInRow(plane, y, y * width, width, Heading.EAST);
                }
            }
        }
        return cracks;
    }

    /** Adds the crack that leaves the corner of each pixel in a row that differs from the one {@code back} before it. */
    private void findInRow(int[] plane, int y, int from, int back, int heading) {
        int end = (y + 1) * width;
        for (int pixel = from; pixel < end; pixel++) {
            if (plane[pixel] == plane[pixel - back]) {
                int equal = Arrays.mismatch(plane, pixel, end, plane, pixel - back, end - back);
                if (equal < 0) {
                    return;
                }
                pixel += equal;
            }
            add(pixel + y, heading);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int cornerCount() {
        return corners.length;
    }

    /** The north-west corner of a pixel. */
    public int corner(int x, int y) {
        return y * (width + 1) + x;
    }

    public int next(int corner, int heading) {
        return corner + steps[heading];
    }

    /** One bit for each heading in which a crack leaves the corner. */
    public int at(int corner) {
        return corners[corner] & ALL;
    }

    public boolean has(int corner, int heading) {
        return (corners[corner] >> heading & 1) != 0;
    }

    /** One bit for each heading that is still open. */
    public int open(int corner) {
        int open = ~corners[corner] >> SETTLED_SHIFT & ALL;
        if (corner - width - 1 < firstOpenCorner) {
            open &= ~(1 << Heading.NORTH | (corner <= firstOpenCorner ? 1 << Heading.WEST : 0));
        }
        return open;
    }

    public boolean isOpen(int corner, int heading) {
        return (open(corner) >> heading & 1) != 0;
    }

    public void add(int corner, int heading) {
        corners[corner] |= (byte) (SETTLED_CRACK << heading);
        corners[next(corner, heading)] |= (byte) (SETTLED_CRACK << Heading.opposite(heading));
    }

    /** Records that these open ways, one bit for each heading, are not cracks. */
    public void ruleOut(int corner, int ways) {
        for (int rest = ways; rest != 0; rest &= rest - 1) {
            int heading = Integer.numberOfTrailingZeros(rest);
            settle(corner, heading);
            settle(next(corner, heading), Heading.opposite(heading));
        }
    }

    /** Records that all the cracks of the corners before this one are known. */
    public void ruleOutBefore(int corner) {
        firstOpenCorner = corner;
    }

    /** The first corner from {@code from} on where this has a crack that the other lacks, or -1. */
    public int firstBeyond(Cracks known, int from) {
        byte[] theirs = known.corners;
        for (int corner = from; corner < corners.length; corner++) {
            if (corners[corner] == theirs[corner]) {
                int equal = Arrays.mismatch(corners, corner, corners.length, theirs, corner, theirs.length);
                if (equal < 0) {
                    return -1;
                }
                corner += equal;
            }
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
            end += 1 + Arrays.mismatch(corners, end, corners.length - 1, corners, end + 1, corners.length);
        }
        return end;
    }

    private void settle(int corner, int heading) {
        corners[corner] |= (byte) (1 << SETTLED_SHIFT << heading);
    }
}
