package org.intarsia.coder.edges;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.intarsia.coder.edges.decision.LaneNetwork;
import org.intarsia.region.RunTable;
import org.junit.jupiter.api.Test;

/** The packed arithmetic of the models, against the plain arithmetic that it stands for. */
class EdgeModelsTest {
    @Test
    void aNetworkInLanesSumsAndLearnsAsOneInIntegers() {
        Random random = new Random(1);
        int units = 48;
        short[] weights = new short[10 * units];
        for (int at = 0; at < weights.length; at++) {
            weights[at] = (short) (random.nextInt(8001) - 4000);
        }
        LaneNetwork network = new LaneNetwork(units, weights);
        for (int trial = 0; trial < 200; trial++) {
            int[] rows = {random.nextInt(3), 3 + random.nextInt(3), 6 + random.nextInt(4)};
            int step = random.nextInt(21) - 10;
            int logOdds = 0;
            for (int unit = 0; unit < units; unit++) {
                int sum = weights[rows[0] * units + unit]
                        + weights[rows[1] * units + unit]
                        + weights[rows[2] * units + unit];
                int slope = sum < 0 ? 0 : unit % 16 < 8 ? 1 : -1;
                logOdds += slope * sum;
                for (int row : rows) {
                    weights[row * units + unit] += (short) (slope * step);
                }
            }
            assertThat(network.logOdds(rows, rows.length)).isEqualTo(logOdds);
            network.teach(rows, rows.length, step);
        }
        assertThat(network.unpacked()).isEqualTo(weights);
    }

    /** A digital line is a balanced sequence: stretches of equal length differ by at most 1 in their sums. */
    @Test
    void theLongestLineIsTheLongestBalancedTail() {
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            Edge edge = new Edge(0);
            int[] places = new int[60];
            double slope = 0;
            double x = 0;
            for (int y = 1; y < places.length; y++) {
                slope = random.nextInt(12) == 0 ? 2 * random.nextGaussian() : slope;
                x += slope;
                places[y] = (int) Math.floor(x);
                edge.advance(places[y] - places[y - 1]);
                int first = y - 1;
                while (first > 0 && isBalanced(places, first - 1, y)) {
                    first--;
                }
                assertThat(edge.longest.rows()).isEqualTo(y - first);
            }
        }
    }

    @Test
    void aWindowHoldsThePixelsAroundItsCentre() {
        Random random = new Random(3);
        int width = 21;
        int height = 6;
        int[] labels = random.ints((long) width * height, 0, 2).toArray();
        RunTable runs = new RunTable(width, height);
        IntStream.range(0, labels.length).forEach(at -> runs.add(labels[at], at % width + 1));
        LabelPlane plane = new LabelPlane(width, height);
        plane.paint(runs, 0);
        for (int at = 0; at < 2 * labels.length; at++) {
            int x = at % width;
            int y = at / width % height;
            int direction = at < labels.length ? 1 : -1;
            long expected = 0;
            for (int bit = 8; bit < 48; bit++) {
                int column = Math.max(0, Math.min(width - 1, x + (bit % 8 - 3) * direction));
                expected |= (long) labels[Math.max(0, Math.min(height - 1, y + bit / 8 - 3)) * width + column] << bit;
            }
            assertThat(plane.window(x, y, 1, direction, 2)).isEqualTo(expected);
        }
    }

    private static boolean isBalanced(int[] places, int first, int last) {
        return IntStream.range(1, last - first).allMatch(rows -> {
            var sums = IntStream.rangeClosed(first, last - rows)
                    .map(y -> places[y + rows] - places[y])
                    .summaryStatistics();
            return sums.getMax() - sums.getMin() <= 1;
        });
    }
}
