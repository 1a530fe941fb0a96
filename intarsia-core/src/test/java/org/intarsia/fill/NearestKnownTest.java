package org.intarsia.fill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NearestKnownTest {
    @Property(tries = 50, seed = "1")
    void isWithinHalfAPixelOfBruteForce(
            @ForAll @IntRange(min = 1, max = 30) int width,
            @ForAll @IntRange(min = 1, max = 30) int height,
            @ForAll @IntRange(min = 1, max = 12) int sites,
            @ForAll long seed) {
        boolean[] known = new boolean[width * height];
        int[] places = new Random(seed).ints(sites, 0, known.length).toArray();
        for (int place : places) {
            known[place] = true;
        }
        NearestKnown nearest = new NearestKnown(width, known);

        for (int pixel = 0; pixel < known.length; pixel++) {
            double least = Double.MAX_VALUE;
            for (int place : places) {
                int rows = pixel / width - place / width;
                least = Math.min(least, Math.hypot(pixel % width - place % width, rows));
            }
            assertThat(known[nearest.source(pixel)]).isTrue();
            assertThat((double) nearest.distance(pixel)).isBetween(least - 1e-5, least + 0.5);
        }
    }
}
