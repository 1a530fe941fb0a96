package org.intarsia.smooth.relief;

import java.util.ArrayList;
import java.util.List;

/** A bump's two sections. */
record Shape(int index, Profile across, Profile down) {
    /** The levels of the two sections differ by at most this. */
    static final int MOST_STRETCH = 2;

    /** Every shape, the largest first. */
    static final List<Shape> ALL = list();

    private static List<Shape> list() {
        List<Shape> shapes = new ArrayList<>();
        for (int sum = 2 * Profile.COARSEST; sum >= 2 * Profile.FINEST; sum--) {
            for (int across = Profile.FINEST; across <= Profile.COARSEST; across++) {
                int down = sum - across;
                if (down >= Profile.FINEST && down <= Profile.COARSEST && Math.abs(across - down) <= MOST_STRETCH) {
                    shapes.add(new Shape(shapes.size(), Profile.of(across), Profile.of(down)));
                }
            }
        }
        return List.copyOf(shapes);
    }

    /** Whether the shape is used in a tile; a polynomial does the work of one whose knots are farther apart. */
    boolean fits(int width, int height) {
        return 2 << across.level() <= width && 2 << down.level() <= height;
    }

    int places(int width, int height) {
        return fits(width, height) ? across.places(width) * down.places(height) : 0;
    }

    /** The number of a place, in raster order. */
    int place(int column, int row, int width) {
        return (row - Profile.FIRST_PLACE) * across.places(width) + column - Profile.FIRST_PLACE;
    }

    int column(int place, int width) {
        return place % across.places(width) + Profile.FIRST_PLACE;
    }

    int row(int place, int width) {
        return place / across.places(width) + Profile.FIRST_PLACE;
    }
}
