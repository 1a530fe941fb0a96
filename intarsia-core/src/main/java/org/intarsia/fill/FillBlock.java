package org.intarsia.fill;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.intarsia.picture.Area;
import org.intarsia.picture.Bounds;

/**
 * A small part of a hole, which gets a model of its own.
 *
 * @param depth the mean distance from its wanted pixels to the known ones
 */
record FillBlock(Area area, float depth) {
    /** The bounds of the wanted pixels in each square of a grid, from the rims of the holes inwards. */
    static List<FillBlock> rimFirst(FillCanvas canvas, NearestKnown nearest, int side) {
        List<FillBlock> blocks = new ArrayList<>();
        for (int y = 0; y < canvas.height(); y += side) {
            for (int x = 0; x < canvas.width(); x += side) {
                add(canvas, nearest, new Area(x, y, side, side).intersect(canvas.area()), blocks);
            }
        }
        blocks.sort(Comparator.comparingDouble(FillBlock::depth));
        return blocks;
    }

    float centreX() {
        return area.x() + (area.width() - 1) / 2f;
    }

    float centreY() {
        return area.y() + (area.height() - 1) / 2f;
    }

    float squaredDistanceTo(int x, int y) {
        float dx = x - centreX();
        float dy = y - centreY();
        return dx * dx + dy * dy;
    }

    Area squareAround(int side) {
        return new Area(area.x() + (area.width() - side) / 2, area.y() + (area.height() - side) / 2, side, side);
    }

    private static void add(FillCanvas canvas, NearestKnown nearest, Area square, List<FillBlock> blocks) {
        Bounds bounds = new Bounds();
        int count = 0;
        float depth = 0;
        for (int y = square.y(); y < square.bottom(); y++) {
            for (int x = square.x(); x < square.right(); x++) {
                if (canvas.wanted()[y * canvas.width() + x]) {
                    bounds.add(x, y);
                    depth += nearest.distance(y * canvas.width() + x);
                    count++;
                }
            }
        }
        if (count > 0) {
            blocks.add(new FillBlock(bounds.area(), depth / count));
        }
    }
}
