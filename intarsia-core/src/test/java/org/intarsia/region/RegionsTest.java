package org.intarsia.region;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RegionsTest {
    @Property(tries = 300, seed = "1")
    void regionsAreThoseOfAFloodFill(@ForAll long seed) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(12);
        int height = 1 + random.nextInt(12);
        int[] first = random.ints((long) width * height, 0, 2).toArray();
        int[] second = random.ints((long) width * height, 0, 2).toArray();
        int[] both = new int[first.length];
        Arrays.setAll(both, i -> 2 * first[i] + second[i]);

        assertThat(Regions.of(width, height, first).ids()).isEqualTo(floodAll(width, first));
        assertThat(Regions.of(width, height, first)
                        .intersect(Regions.of(width, height, second))
                        .ids())
                .isEqualTo(floodAll(width, both));
    }

    private static int[] floodAll(int width, int[] values) {
        int[] ids = new int[values.length];
        Arrays.fill(ids, -1);
        int count = 0;
        for (int i = 0; i < ids.length; i++) {
            if (ids[i] < 0) {
                flood(width, values, ids, i % width, i / width, values[i], count++);
            }
        }
        return ids;
    }

    private static void flood(int width, int[] values, int[] ids, int x, int y, int value, int id) {
        int i = y * width + x;
        if (x >= 0 && x < width && y >= 0 && i < ids.length && ids[i] < 0 && values[i] == value) {
            ids[i] = id;
            flood(width, values, ids, x + 1, y, value, id);
            flood(width, values, ids, x - 1, y, value, id);
            flood(width, values, ids, x, y + 1, value, id);
            flood(width, values, ids, x, y - 1, value, id);
        }
    }
}
