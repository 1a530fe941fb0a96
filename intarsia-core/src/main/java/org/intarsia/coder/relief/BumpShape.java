package org.intarsia.coder.relief;

import java.util.ArrayList;
import java.util.List;

/** A bump's two sections. */
public record BumpShape(int index, BumpSpline across, BumpSpline down) {
    /** The levels of the two sections differ by at most this. */
    public static final int MOST_STRETCH = 2;

    /** Every shape, the largest first. */
    public static final List<BumpShape> ALL = list();

    private static List<BumpShape> list() {
        List<BumpShape> shapes = new ArrayList<>();
        for (int sum = 2 * BumpSpline.COARSEST; sum >= 2 * BumpSpline.FINEST; sum--) {
            for (int across = BumpSpline.FINEST; across <= BumpSpline.COARSEST; across++) {
                int down = sum - across;
                if (down >= BumpSpline.FINEST
                        && down <= BumpSpline.COARSEST
                        && Math.abs(across - down) <= MOST_STRETCH) {
                    shapes.add(new BumpShape(shapes.size(), BumpSpline.of(across), BumpSpline.of(down)));
                }
            }
        }
        return List.copyOf(shapes);
    }

    /** Whether the shape is used in a tile; a polynomial does the work of one whose knots are farther apart. */
    public boolean fits(int width, int height) {
        return 2 << across.level() <= width && 2 << down.level() <= height;
    }

    public int places(int width, int height) {
        return fits(width, height) ? across.places(width) * down.places(height) : 0;
    }

    /** The number of a place, in raster order. */
    public int place(int column, int row, int width) {
        return (row - BumpSpline.FIRST_PLACE) * across.places(width) + column - BumpSpline.FIRST_PLACE;
    }

    int column(int place, int width) {
        return place % across.places(width) + BumpSpline.FIRST_PLACE;
    }

    int row(int place, int width) {
        return place / across.places(width) + BumpSpline.FIRST_PLACE;
    }
}
