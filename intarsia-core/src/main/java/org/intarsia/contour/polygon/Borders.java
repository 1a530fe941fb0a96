package org.intarsia.contour.polygon;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.intarsia.picture.Interruption;
import org.intarsia.region.Regions;
import org.intarsia.region.UnionFind;

/**
 * The borders between polygons, each stated once. The picture's own edge is not among them.
 *
 * @param ends the two corners of every segment
 */
public record Borders(Lattice lattice, int[] ends) {

    /** The ends of the segments and the picture's four corners, in raster order. */
    public int[] vertices() {
        return IntStream.concat(Arrays.stream(ends), Arrays.stream(lattice.frame()))
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * The regions that the borders enclose. A pixel goes by its centre, and to the right if a border runs through that.
     * Where a polygon is thinner than a pixel, it may vanish or fall into pieces.
     */
    public Regions rasterise() {
        int width = lattice.width();
        boolean[] cutAbove = new boolean[lattice.count()];
        boolean[] cutOnLeft = new boolean[lattice.count()];
        for (int at = 0; at < ends.length; at += 2) {
            draw(Math.min(ends[at], ends[at + 1]), Math.max(ends[at], ends[at + 1]), cutAbove, cutOnLeft);
        }
        int[] labels = new int[width * lattice.height()];
        UnionFind sets = new UnionFind(labels.length);
        for (int y = 0; y < lattice.height(); y++) {
            Interruption.check();
            for (int x = 0; x < width; x++) {
                int pixel = y * width + x;
                if (x > 0 && !cutOnLeft[lattice.corner(x, y)]) {
                    sets.union(pixel, pixel - 1);
                }
                if (y > 0 && !cutAbove[lattice.corner(x, y)]) {
                    sets.union(pixel, pixel - width);
                }
            }
        }
        Arrays.setAll(labels, sets::find);
        return Regions.of(width, lattice.height(), labels);
    }

    private void draw(int upper, int lower, boolean[] cutAbove, boolean[] cutOnLeft) {
        int x = lattice.x(upper);
        for (int y = lattice.y(upper); y <= lattice.y(lower); y++) {
            boolean last = y == lattice.y(lower);
            int next = last ? lattice.x(lower) : lattice.crossing(upper, lower, y);
            Arrays.fill(cutAbove, lattice.corner(Math.min(x, next), y), lattice.corner(Math.max(x, next), y), true);
            cutOnLeft[lattice.corner(next, y)] |= !last;
            x = next;
        }
    }
}
