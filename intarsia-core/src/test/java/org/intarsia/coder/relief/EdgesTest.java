package org.intarsia.coder.relief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.intarsia.region.Regions;
import org.junit.jupiter.api.Test;

class EdgesTest {
    private static final int SIDE = 90;

    @Test
    void aCircleIsRecoveredToATenthOfAPixel() {
        assertThat(typicalMiss((x, y) -> StrictMath.hypot(x - 44.3, y - 45.8) - 31.4))
                .isLessThan(0.1);
    }

    @Test
    void aSlantedLineIsRecoveredToATwentiethOfAPixel() {
        assertThat(typicalMiss((x, y) -> (0.23 * x + y - 50.4) / StrictMath.hypot(0.23, 1)))
                .isLessThan(0.05);
    }

    /** The root mean square error of the distances that the pixels beside the cracks are given. */
    private static double typicalMiss(DoubleBinaryOperator signedDistance) {
        double[] distances = new double[SIDE * SIDE];
        Arrays.setAll(distances, i -> {
            int row = i / SIDE;
            return signedDistance.applyAsDouble(i % SIDE, row);
        });
        Edges edges = Edges.of(Regions.of(
                SIDE,
                SIDE,
                Arrays.stream(distances).mapToInt(d -> d < 0 ? 1 : 0).toArray()));
        double squares = 0;
        for (int crack = 0; crack < edges.count(); crack++) {
            for (int place = -1; place <= 0; place++) {
                double miss = edges.distance(crack, place, 0) - Math.abs(distances[edges.pixel(crack, place)]);
                squares += miss * miss;
            }
        }
        return Math.sqrt(squares / (2 * edges.count()));
    }
}
