package org.intarsia.imageio.stack;

import org.intarsia.ArrayLayout;

/** Rectangles of an array. */
final class Regions {
    private Regions() {}

    static void check(ArrayLayout layout, int frame, int x, int y, int width, int height) {
        if (frame < 0 || frame >= layout.frames()) {
            throw new IllegalArgumentException("there is no frame " + frame + "; the last is " + (layout.frames() - 1));
        }
        if (x < 0 || y < 0 || width < 1 || height < 1 || width > layout.width() - x || height > layout.height() - y) {
            throw new IllegalArgumentException(
                    "the region reaches outside the frame, which is " + layout.width() + "x" + layout.height());
        }
    }
}
