package org.intarsia.coder.floats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.intarsia.coder.floats.FloatTiles.Field;
import org.intarsia.encode.exact.ExactEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.junit.jupiter.api.Test;

/** Each kind of float data costs about the information that was put into it. */
class FloatSizesTest {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 80;

    private final Random random = new Random(9);

    private static double bits(int type, Field field) {
        return FloatTiles.exactBits(FloatTiles.of(type, WIDTH, HEIGHT, 1, field), Settings.DEFAULT);
    }

    private static double planes(int x, int y) {
        return Math.abs(x - 50) < 25 && Math.abs(y - 40) < 20
                ? 70 - 0.0311943217 * x + 0.0091377731 * y
                : 10 + 0.0073190417 * x + 0.0137745513 * y;
    }

    @Test
    void planesInDisparityOrInDepthCostNextToNothing() {
        assertThat(bits(32, (x, y, c) -> planes(x, y))).isLessThan(0.4);
        assertThat(bits(32, (x, y, c) -> 100 / planes(x, y))).isLessThan(0.4);
        assertThat(bits(64, (x, y, c) -> 100 / planes(x, y))).isLessThan(3);
    }

    /** Normal noise of one step, once rounded, has an entropy of 2.10 bits. */
    @Test
    void aNoisyPlaneCostsItsNoise() {
        assertThat(bits(32, (x, y, c) -> 17 + 0.0123457 * x + 0.0345679 * y + Math.ulp(17f) * random.nextGaussian()))
                .isLessThan(2.10 + 0.2);
    }

    /** Standard normal singles have an entropy of 26.46 bits, and doubles 29 more. */
    @Test
    void noiseCostsItsEntropy() {
        assertThat(bits(32, (x, y, c) -> random.nextGaussian())).isLessThan(26.46 * 1.01);
        assertThat(bits(64, (x, y, c) -> random.nextGaussian())).isLessThan(55.46 * 1.01);
        assertThat(bits(64, (x, y, c) -> (float) random.nextGaussian())).isLessThan(26.46 * 1.01);
        assertThat(bits(32, (x, y, c) -> random.nextFloat())).isLessThan(24 * 1.01);
    }

    @Test
    void decimalsAndScaledIntegersCostWhatTheIntegersDo() {
        int[] whole = new int[WIDTH * HEIGHT];
        for (int i = 0; i < whole.length; i++) {
            int corner = i % WIDTH > 0 && i > WIDTH ? whole[i - 1] + whole[i - WIDTH] - whole[i - WIDTH - 1] : 11_000;
            whole[i] = corner + random.nextInt(81) - 40;
        }
        Planes integers = new Planes(new Layout(WIDTH, HEIGHT, 1, 16), whole);
        double wanted = 8.0 * ExactEncoder.encode(integers, Settings.DEFAULT).payload().length / whole.length;
        List<IntToDoubleFunction> exact = List.of(
                k -> k / 10.0,
                k -> k * 0.1,
                k -> k * 0.01f,
                k -> k / 65535.0,
                k -> k * 0.25 - 1000.125,
                k -> k / 5000f);
        for (int type : new int[] {32, 64}) {
            for (IntToDoubleFunction scale : exact) {
                assertThat(bits(type, (x, y, c) -> scale.applyAsDouble(whole[y * WIDTH + x])))
                        .as("%d bits, scale %d", type, exact.indexOf(scale))
                        .isLessThan(1.02 * wanted);
            }
            assertThat(bits(type, (x, y, c) -> whole[y * WIDTH + x] * 0.0183f + 233.7f))
                    .isLessThan(wanted + 1);
        }
    }

    @Test
    void holesCostTheirMaskWhateverMarksThem() {
        for (double marker : new double[] {Double.NaN, Double.POSITIVE_INFINITY, -9999, 0, -Float.MAX_VALUE}) {
            double bits = bits(32, (x, y, c) -> (x / 7 + y / 5) % 4 == 0 ? marker : 17 + 0.0123457 * x + 0.0345679 * y);
            assertThat(bits).as("%s", marker).isLessThan(0.8);
        }
    }

    @Test
    void repeatsCostLittle() {
        double[] noise = random.doubles(WIDTH * HEIGHT).toArray();
        assertThat(bits(32, (x, y, c) -> noise[y / 2 * WIDTH + x / 2])).isLessThan(26.0 / 4 + 0.5);
        assertThat(bits(32, (x, y, c) -> noise[y % 40 * WIDTH + x])).isLessThan(26.0 / 2 + 0.5);
    }

    @Test
    void aFrameOrAChannelIsPredictedFromTheOneBefore() {
        double[] noise = random.doubles(WIDTH * HEIGHT).toArray();
        FloatSamples frames =
                FloatTiles.of(32, WIDTH, HEIGHT, 1, (x, y, c) -> 4 + noise[y % 40 * WIDTH + x] * (y < 40 ? 1 : 1.01));
        FloatSamples channels =
                FloatTiles.of(32, WIDTH, HEIGHT, 3, (x, y, c) -> 4 + noise[y * WIDTH + x] * (1 + 0.37 * c));
        assertThat(FloatTiles.exactBits(frames, Settings.DEFAULT.withFrames(2))).isLessThan(0.8 * 21);
        assertThat(FloatTiles.exactBits(channels, Settings.DEFAULT)).isLessThan(2 * 21);
    }

    /** Normal noise in bins a fifth of its deviation wide has an entropy of 4.37 bits. */
    @Test
    void aBoundLeavesTheEntropyOfItsBins() {
        for (int type : new int[] {16, 32, 64}) {
            FloatSamples samples = FloatTiles.of(type, WIDTH, HEIGHT, 1, (x, y, c) -> random.nextGaussian());
            int bytes = FloatTiles.roundTrip(samples, Settings.DEFAULT.with(Option.MAX_ERROR, 0.1))
                    .payload()
                    .length;
            assertThat(8.0 * bytes / (WIDTH * HEIGHT)).isLessThan(4.37 + 0.3);
        }
    }
}
