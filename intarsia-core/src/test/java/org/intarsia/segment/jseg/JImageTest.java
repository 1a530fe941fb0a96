package org.intarsia.segment.jseg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JImageTest {
    @Test
    void threeStripesGiveTheirClosedForm() {
        assertThat(atCentre((x, y) -> y / 3)).isCloseTo(486f / (1080 - 486), within(1e-6f));
    }

    @Test
    void evenlyMixedClassesGiveNothing() {
        assertThat(atCentre((x, y) -> y % 2 == 0 ? x % 2 : 2)).isZero();
    }

    @Test
    void aStraightBorderGivesItsClosedForm() {
        // Between: 36 pixels 2.5 from the centre and 45 pixels 2 from it. In all: 81 * 2 * 80 / 12.
        assertThat(atCentre((x, y) -> x < 4 ? 0 : 1)).isCloseTo(405f / (1080 - 405), within(1e-6f));
    }

    private static float atCentre(IntBinaryOperator classOf) {
        int[] map = IntStream.range(0, 81)
                .map(i -> classOf.applyAsInt(i % 9, i / 9))
                .toArray();
        return JImage.of(new ColourClasses(map, 3), 9, 4)[40];
    }
}
