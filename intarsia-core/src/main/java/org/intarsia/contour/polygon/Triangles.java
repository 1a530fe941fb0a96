package org.intarsia.contour.polygon;

import static org.intarsia.entropy.BadDataException.require;

/**
 * Triangles that tile the picture and have every border among their sides.
 *
 * @param corners three for each triangle, clockwise on the screen; triangles are in the raster order of their tops
 */
public record Triangles(Lattice lattice, int[] corners) {
    /** Bounds the memory that building a mesh takes, at about 600 bytes for each vertex. */
    public static final int MOST_VERTICES = 1 << 18;

    /** The constrained Delaunay triangulation. Borders that cross, or have too many vertices, are bad data. */
    public static Triangles of(Borders borders) {
        int[] vertices = borders.vertices();
        require(vertices.length <= MOST_VERTICES, "its polygons have too many vertices to triangulate");
        return new Triangles(borders.lattice(), Delaunay.triangulate(borders, vertices));
    }

    public int count() {
        return corners.length / 3;
    }

    /** The triangle of every pixel, by the rule of {@link Borders#rasterise}. A thin triangle may have no pixel. */
    public int[] rasterise() {
        int width = lattice.width();
        int[] owners = new int[width * lattice.height()];
        // Along a row, each triangle adds its number where it begins and takes it back where it ends.
        for (int side = 0; side < corners.length; side++) {
            int triangle = side / 3;
            int from = corners[side];
            int to = corners[3 * triangle + (side + 1) % 3];
            int upper = Math.min(from, to);
            int lower = Math.max(from, to);
            for (int y = lattice.y(upper); y < lattice.y(lower); y++) {
                int x = lattice.crossing(upper, lower, y);
                if (x < width) {
                    owners[y * width + x] += from == lower ? triangle : -triangle;
                }
            }
        }
        for (int row = 0; row < owners.length; row += width) {
            for (int pixel = row + 1; pixel < row + width; pixel++) {
                owners[pixel] += owners[pixel - 1];
            }
        }
        return owners;
    }
}
