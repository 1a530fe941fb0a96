package org.intarsia;

import java.util.List;
import org.intarsia.contour.polygon.Borders;
import org.intarsia.contour.polygon.Outlines;
import org.intarsia.contour.polygon.Triangles;
import org.intarsia.contour.search.Simplifier;
import org.intarsia.region.Regions;

/**
 * A partition as polygons, one for each region, in the raster order of their first pixels. Neighbours share their
 * borders exactly, so there are no gaps or overlaps. Immutable.
 *
 * <p>Vertices are corners of pixels: (0, 0) is the top left of the picture and (width, height) the bottom right.
 */
public final class Polygons {
    private final Borders borders;
    private final List<List<int[]>> rings;
    private final int[] labels;

    private Polygons(Partition partition, double tolerance) {
        Regions regions = partition.regions();
        this.borders = Simplifier.simplify(regions, tolerance);
        this.rings = Outlines.of(regions, borders);
        this.labels = new int[regions.count()];
        int[] map = partition.labels();
        for (int pixel = 0; pixel < map.length; pixel++) {
            labels[regions.ids()[pixel]] = map[pixel];
        }
    }

    /** Traces a partition, straying from its contours by at most so many pixels. A tolerance of 0 is exact. */
    public static Polygons of(Partition partition, double tolerance) {
        Arguments.inRange("tolerance", tolerance, 0, 1000);
        return new Polygons(partition, tolerance);
    }

    /** Returns the number of polygons. */
    public int count() {
        return labels.length;
    }

    /** Returns the label of a polygon's region. */
    public int label(int polygon) {
        return labels[polygon];
    }

    /**
     * Returns a polygon's outer ring, clockwise on the screen, and then its holes, anticlockwise. A ring is x and y of
     * each vertex in turn, and does not repeat its first.
     */
    public List<int[]> rings(int polygon) {
        return rings.get(polygon).stream().map(this::coordinates).toList();
    }

    /**
     * Returns the constrained Delaunay triangulation of all the polygons: x and y of three vertices for each triangle.
     * Throws {@link IllegalArgumentException} if there are more than 262,144 vertices.
     */
    public int[] triangles() {
        Arguments.require(
                borders.vertices().length <= Triangles.MOST_VERTICES,
                "the polygons have too many vertices to triangulate; use fewer regions or a larger tolerance");
        return coordinates(Triangles.of(borders).corners());
    }

    private int[] coordinates(int[] corners) {
        int[] coordinates = new int[2 * corners.length];
        for (int at = 0; at < corners.length; at++) {
            coordinates[2 * at] = borders.lattice().x(corners[at]);
            coordinates[2 * at + 1] = borders.lattice().y(corners[at]);
        }
        return coordinates;
    }
}
