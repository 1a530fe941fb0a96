package org.intarsia.contour.polygon;

/** The corners of a picture's pixels, numbered in raster order. Corner (x, y) is the top left one of pixel (x, y). */
public record Lattice(int width, int height) {
    /** Below this a determinant fits in a long, whatever its terms do on the way. */
    private static final double FITS = 0x1p62;

    public int count() {
        return Math.multiplyExact(width + 1, height + 1);
    }

    public int corner(int x, int y) {
        return y * (width + 1) + x;
    }

    public int x(int corner) {
        return corner % (width + 1);
    }

    public int y(int corner) {
        return corner / (width + 1);
    }

    /** The picture's own corners, clockwise from the top left. */
    public int[] frame() {
        return new int[] {0, corner(width, 0), corner(width, height), corner(0, height)};
    }

    /** Whether the segment between two corners runs along the picture's edge. */
    public boolean alongFrame(int a, int b) {
        return (x(a) == x(b) && x(a) % width == 0) || (y(a) == y(b) && y(a) % height == 0);
    }

    /** Twice the area of a triangle: positive if it runs clockwise on the screen, where y points down. */
    public long turn(int a, int b, int c) {
        return (long) (x(b) - x(a)) * (y(c) - y(a)) - (long) (y(b) - y(a)) * (x(c) - x(a));
    }

    /** Whether a corner lies strictly inside the circle through a clockwise triangle. */
    boolean inCircle(int a, int b, int c, int corner) {
        long fromA = squaredDistance(a, corner);
        long fromB = squaredDistance(b, corner);
        long fromC = squaredDistance(c, corner);
        long facingA = turn(corner, b, c);
        long facingB = turn(corner, c, a);
        long facingC = turn(corner, a, b);
        double rough = (double) fromA * facingA + (double) fromB * facingB + (double) fromC * facingC;
        return Math.abs(rough) < FITS ? fromA * facingA + fromB * facingB + fromC * facingC > 0 : rough > 0;
    }

    public long squaredDistance(int a, int b) {
        long dx = (long) x(a) - x(b);
        long dy = (long) y(a) - y(b);
        return dx * dx + dy * dy;
    }

    /** The first pixel of a row whose centre lies on or to the right of a segment that spans the row. */
    int crossing(int upper, int lower, int row) {
        long dy = (long) y(lower) - y(upper);
        long twiceOffset = (2L * (row - y(upper)) + 1) * (x(lower) - x(upper));
        return x(upper) + (int) Math.floorDiv(twiceOffset + dy - 1, 2 * dy);
    }

    /** One number for an ordered pair of corners. */
    long pair(int from, int to) {
        return (long) from * count() + to;
    }

    /** One number for a segment, whichever way it runs. */
    public long segment(int a, int b) {
        return pair(Math.min(a, b), Math.max(a, b));
    }
}
