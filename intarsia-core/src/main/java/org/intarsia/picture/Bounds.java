package org.intarsia.picture;

/** The smallest rectangle around the pixels added so far. */
public final class Bounds {
    private int left = Integer.MAX_VALUE;
    private int top = Integer.MAX_VALUE;
    private int right;
    private int bottom;

    public void add(int x, int y) {
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x + 1);
        bottom = Math.max(bottom, y + 1);
    }

    /** Empty while no pixel has been added. */
    public Area area() {
        return right == 0 ? new Area(0, 0, 0, 0) : new Area(left, top, right - left, bottom - top);
    }
}
