package org.intarsia.segment.smoothing;

import org.intarsia.region.Chain;
import org.jspecify.annotations.Nullable;

/**
 * The string of pixels under a bump or inside a corner (Ausbeck, 5.6), which may go from its region to the one outside.
 * Only strings that keep his rules are found: one region receives them, and a hull of their own joins what stays.
 *
 * @param saving by how much the contour gets shorter, where a diagonal step counts 1.5 (his table 5.3)
 */
record MoveSet(int firstX, int firstY, int strideX, int strideY, int length, int from, int to, double saving) {
    private static final double SHALLOW_END = 0.5;
    private static final double TALL_END = 1;
    private static final double CORNER_END = 0.25;

    int x(int index) {
        return firstX + index * strideX;
    }

    int y(int index) {
        return firstY + index * strideY;
    }

    /** The bump that starts at a pixel, rises towards a heading and runs to the right of that; or null. */
    static @Nullable MoveSet bump(EditablePartition map, int x, int y, int heading) {
        View view = new View(map, x, y, heading);
        int from = view.at(0, 0);
        int to = view.at(0, 1);
        if (to < 0 || to == from || view.at(-1, 0) == from) {
            return null;
        }
        int length = 0;
        for (; view.at(length, 0) == from; length++) {
            if (view.at(length, 1) != to || view.at(length, -1) != from) {
                return null;
            }
        }
        double saving = 0;
        for (int end : new int[] {-1, length}) {
            // An end against a third region, or the frame, keeps its crack.
            if (view.at(end, 0) == to) {
                saving += length > 1 && view.at(end, -1) == from ? SHALLOW_END : TALL_END;
            }
        }
        return view.string(0, length, to, saving);
    }

    /** The corner whose first stair is a pixel, and whose stairs lead towards a heading and to its right; or null. */
    static @Nullable MoveSet corner(EditablePartition map, int x, int y, int heading) {
        View view = new View(map, x, y, heading);
        int from = view.at(0, 0);
        int to = view.at(0, 1);
        if (to < 0 || to == from || view.at(0, -1) != from || view.at(-1, -1) == from) {
            return null;
        }
        int length = 0;
        for (; view.at(length, length) == from; length++) {
            boolean embedded = view.at(length - 1, length) == to
                    && view.at(length - 1, length + 1) == to
                    && view.at(length, length + 1) == to;
            if (!embedded || view.at(length + 1, length) != from || view.at(length + 1, length - 1) != from) {
                return null;
            }
        }
        double saving = (view.at(-1, -1) == to ? CORNER_END : 0) + (view.at(length, length) == to ? CORNER_END : 0);
        return view.string(1, length, to, saving);
    }

    /** The partition as seen from a pixel, with a heading pointing up. */
    private record View(EditablePartition map, int x, int y, int heading) {
        int at(int right, int up) {
            return map.at(x + dx(right, up), y + dy(right, up));
        }

        MoveSet string(int rise, int length, int to, double saving) {
            return new MoveSet(x, y, dx(1, rise), dy(1, rise), length, at(0, 0), to, saving);
        }

        private int dx(int right, int up) {
            return up * Chain.dx(heading) - right * Chain.dy(heading);
        }

        private int dy(int right, int up) {
            return up * Chain.dy(heading) + right * Chain.dx(heading);
        }
    }
}
