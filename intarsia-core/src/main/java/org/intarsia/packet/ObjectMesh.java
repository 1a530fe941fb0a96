package org.intarsia.packet;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.contour.polygon.BorderSyntax;
import org.intarsia.contour.polygon.Borders;
import org.intarsia.contour.polygon.Triangles;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;

/**
 * The objects of a picture as polygons, cut into triangles.
 *
 * @param objects the polygon of each pixel
 * @param triangles the triangle of each pixel
 * @param order all pixels, triangle by triangle, with the triangles scattered so that neighbours travel apart
 */
public record ObjectMesh(int width, int[] objects, int[] triangles, int[] order) {
    /** A mesh covers the whole picture, so this bounds a decoder's working memory. */
    public static final int MAX_PIXELS = 1 << 24;

    public static ObjectMesh read(byte[] polygons, Layout layout) {
        require(layout.pixels() <= MAX_PIXELS, "its mesh is larger than the format allows");
        Borders borders = BorderSyntax.read(new ByteSource(polygons), layout.width(), layout.height());
        Triangles mesh = Triangles.of(borders);
        int[] triangles = mesh.rasterise();
        return new ObjectMesh(layout.width(), borders.rasterise().ids(), triangles, order(triangles, mesh.count()));
    }

    private static int[] order(int[] triangles, int count) {
        int[] next = new int[count];
        for (int triangle : triangles) {
            next[triangle]++;
        }
        int start = 0;
        for (int triangle : Interleaver.order(count)) {
            int area = next[triangle];
            next[triangle] = start;
            start += area;
        }
        int[] order = new int[triangles.length];
        for (int pixel = 0; pixel < order.length; pixel++) {
            order[next[triangles[pixel]]++] = pixel;
        }
        return order;
    }
}
