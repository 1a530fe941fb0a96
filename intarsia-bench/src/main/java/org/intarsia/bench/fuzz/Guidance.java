package org.intarsia.bench.fuzz;

import java.util.Arrays;
import org.intarsia.region.Regions;
import org.intarsia.tile.Guide;

/** The guides that a tile may be decoded with. Each follows from the tile's size, so an input need only name it. */
enum Guidance {
    NONE,
    PARTITION,
    HOLES;

    /** A diagonal edge, an island, and lone pixels. */
    static int[] labels(int width, int height) {
        int[] labels = new int[width * height];
        Arrays.setAll(labels, i -> {
            int x = i % width;
            int y = i / width;
            int fromCentre = Math.abs(2 * x - width) + Math.abs(2 * y - height);
            return i % 211 == 0 ? 3 : fromCentre < width / 2 ? 2 : x > 2 * y ? 1 : 0;
        });
        return labels;
    }

    static boolean isHole(int label) {
        return label >= 2;
    }

    Guide guide(int width, int height) {
        if (this == NONE) {
            return Guide.NONE;
        }
        int[] labels = labels(width, height);
        if (this == PARTITION) {
            return new Guide(Regions.of(width, height, labels), null, true);
        }
        boolean[] holes = new boolean[labels.length];
        for (int i = 0; i < labels.length; i++) {
            holes[i] = isHole(labels[i]);
            labels[i] = holes[i] ? 1 : 0;
        }
        return new Guide(Regions.of(width, height, labels), holes, false);
    }
}
