package org.intarsia.bench.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.intarsia.fill.ObjectPursuit;
import org.intarsia.packet.ObjectMesh;
import org.intarsia.picture.Area;
import org.intarsia.picture.Bounds;
import org.intarsia.transform.dictionary.Family;

/**
 * One triangle of a mesh, to be restored from the rest of its object.
 *
 * @param area the rectangle around the object
 */
record LostTriangle(ObjectMesh mesh, int triangle, int object, Area area) {
    private static final int LEAST_PIXELS = 64;

    /** A seeded choice of the triangles that are no slivers, and at most a quarter of their object. */
    static List<LostTriangle> sample(ObjectMesh mesh, int most) {
        int count = Arrays.stream(mesh.triangles()).max().orElseThrow() + 1;
        int[] sizes = new int[count];
        int[] owners = new int[count];
        int[] objectSizes = new int[mesh.objects().length];
        for (int i = 0; i < mesh.objects().length; i++) {
            sizes[mesh.triangles()[i]]++;
            owners[mesh.triangles()[i]] = mesh.objects()[i];
            objectSizes[mesh.objects()[i]]++;
        }
        List<Integer> fit = new ArrayList<>();
        for (int triangle = 0; triangle < count; triangle++) {
            if (sizes[triangle] >= LEAST_PIXELS && 4 * sizes[triangle] <= objectSizes[owners[triangle]]) {
                fit.add(triangle);
            }
        }
        Collections.shuffle(fit, new Random(1));
        return fit.stream()
                .limit(most)
                .map(triangle -> new LostTriangle(mesh, triangle, owners[triangle], around(mesh, owners[triangle])))
                .toList();
    }

    /** 1 in the triangle, and 0 in the rest of the picture. */
    int[] mask() {
        return Arrays.stream(mesh.triangles())
                .map(each -> each == triangle ? 1 : 0)
                .toArray();
    }

    ObjectPursuit pursuit(int[] received, List<Family> families) {
        float[] plane = new float[area.width() * area.height()];
        boolean[] known = new boolean[plane.length];
        for (int at = 0; at < plane.length; at++) {
            int pixel = pixel(at);
            known[at] = mesh.objects()[pixel] == object && mesh.triangles()[pixel] != triangle;
            plane[at] = known[at] ? received[pixel] : 0;
        }
        return new ObjectPursuit(area.width(), plane, known, families);
    }

    void measure(ObjectPursuit model, int[] truth, SquaredErrors inside, SquaredErrors inTheRest) {
        for (int at = 0; at < area.width() * area.height(); at++) {
            int pixel = pixel(at);
            if (mesh.objects()[pixel] == object) {
                (mesh.triangles()[pixel] == triangle ? inside : inTheRest)
                        .add(truth[pixel], model.at(at % area.width(), at / area.width()));
            }
        }
    }

    private int pixel(int at) {
        return (area.y() + at / area.width()) * mesh.width() + area.x() + at % area.width();
    }

    private static Area around(ObjectMesh mesh, int object) {
        Bounds bounds = new Bounds();
        for (int i = 0; i < mesh.objects().length; i++) {
            if (mesh.objects()[i] == object) {
                bounds.add(i % mesh.width(), i / mesh.width());
            }
        }
        return bounds.area();
    }
}
