package org.intarsia.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intarsia.region.RegionPixels;
import org.intarsia.region.Regions;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class SentinelPointsTest {
    private static final int SIDE = 64;

    private final SentinelPoints points = new SentinelPoints(SIDE, SIDE);

    @Test
    void aRowHasOnlyPowersOfXAndStartsWithItsEndsAndItsMiddle() {
        points.locate(IntStream.range(0, 41).toArray(), 41, Terms.MAX_ORDER);
        assertThat(IntStream.range(0, points.count()).map(points::term))
                .containsExactly(0, Terms.index(1, 0), Terms.index(2, 0), Terms.index(3, 0));
        assertThat(IntStream.range(0, 3).map(points::pixel)).containsExactly(0, 40, 20);
    }

    @Test
    void aSampledRectangleSupportsEveryTerm() {
        points.locate(IntStream.range(0, SIDE * SIDE).toArray(), SIDE * SIDE, Terms.MAX_ORDER);
        assertThat(points.count()).isEqualTo(Terms.COUNT);
        assertThat(points.leverage(0)).isCloseTo(SIDE, within(1e-9));
    }

    @Property(tries = 10, seed = "4")
    void eachValueSetsItsPointKeepsTheEarlierOnesAndIsNeverMagnified(@ForAll long seed) {
        Regions regions = Regions.of(SIDE, SIDE, TestPictures.cells(SIDE, SIDE, 60, seed));
        int[] pixels = new RegionPixels(regions).of(regions.count() / 2);
        points.locate(pixels, pixels.length, Terms.MAX_ORDER);
        for (int point = 0; point < points.count(); point++) {
            Polynomial newton = new Polynomial(pixels[0] % SIDE, pixels[0] / SIDE, points.newton(point));
            for (int other = 0; other <= point; other++) {
                assertThat(newton.at(points.pixel(other) % SIDE, points.pixel(other) / SIDE))
                        .isCloseTo(other == point ? 1 : 0, within(1e-9));
            }
            for (int pixel : pixels) {
                assertThat(newton.at(pixel % SIDE, pixel / SIDE)).isCloseTo(0, within(1 + 1e-9));
            }
        }
    }
}
