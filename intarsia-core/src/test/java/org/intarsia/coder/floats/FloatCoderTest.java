package org.intarsia.coder.floats;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.intarsia.coder.floats.FloatTiles.Field;
import org.intarsia.coder.floats.alphabet.FloatFormat;
import org.intarsia.container.Decoders;
import org.intarsia.encode.exact.ExactEncoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the float coder must do whatever it is given. */
class FloatCoderTest {
    private static final int[] EFFORTS = {1, 5, 7};
    private static final int[][] SHAPES = {
        {1, 1, 1}, {1, 37, 1}, {41, 1, 2}, {2, 3, 2}, {29, 24, 1}, {13, 12, 3}, {9, 8, 4}
    };

    private final Random random = new Random(5);

    private final List<Field> fields = List.of(
            (x, y, c) -> 7.25,
            (x, y, c) -> Double.NaN,
            (x, y, c) -> x < y ? 3 + 0.0173 * x + c : 40 / (2 + 0.031 * y + 0.007 * x),
            (x, y, c) -> random.nextInt(9) == 0 ? -9999 : Math.rint(x * y - 30 + 9 * random.nextGaussian()) / 10,
            (x, y, c) -> random.nextGaussian(),
            (x, y, c) -> 1f * random.nextInt(300) * 0.0183f - 2.7f,
            (x, y, c) -> random.nextInt(3) - 1 == 0 ? -0.0 : random.nextInt(3) * Double.MIN_VALUE,
            (x, y, c) -> Math.scalb(random.nextGaussian(), random.nextInt(2090) - 1070),
            (x, y, c) -> (x / 2 + y / 3) % 2 == 0 ? Double.MAX_VALUE : -Double.MAX_VALUE / (1 + x));

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64})
    void everyShapeAndKindComesBackExactly(int bits) {
        for (int[] shape : SHAPES) {
            for (Field field : fields) {
                FloatSamples samples = FloatTiles.of(bits, shape[0], shape[1], channels(bits, shape), field);
                for (int effort : EFFORTS) {
                    FloatTiles.exactBits(
                            samples, Settings.DEFAULT.withEffort(effort).withFrames(shape[1] % 4 == 0 ? 4 : 1));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64})
    void everyBitPatternIsKept(int bits) {
        long all = -1L >>> -bits;
        long sign = 1L << (bits - 1);
        long infinity = new FloatFormat(bits, 0).lastKey() + 1;
        FloatSamples samples = FloatTiles.blank(bits, 60, 50, 1);
        for (int i = 0; i < 3000; i++) {
            long any = random.nextLong() & all;
            long[] kinds = {
                any, any | infinity, any & ~infinity, any & sign, infinity | (any & sign), (infinity - 1) | (any & sign)
            };
            samples.set(0, i, kinds[random.nextInt(kinds.length)]);
        }
        for (int effort : EFFORTS) {
            Settings settings = Settings.DEFAULT.withEffort(effort).withFloatBits(bits == 32 ? 0 : bits);
            FloatTiles.exactBits(samples, settings);
            assertThat(ExactEncoder.encode(samples.planes(), settings).payload().length)
                    .isLessThanOrEqualTo(3000 * bits / 8);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64})
    void theBoundHoldsAndNoDataAndAlphaAreKept(int bits) {
        FloatFormat format = new FloatFormat(bits, 0);
        for (Field field : fields) {
            for (double bound : new double[] {1e-320, 1e-9, 0.003, 0.1, 1, 250, 1e308}) {
                FloatSamples samples = FloatTiles.of(bits, 17, 15, 2, field);
                double noData = List.of(0.0, -9999.0, 3.0, 0.1, Double.NaN).get(random.nextInt(5));
                Settings settings = Settings.DEFAULT
                        .withEffort(EFFORTS[random.nextInt(2)])
                        .with(Option.MAX_ERROR, bound)
                        .with(Option.NO_DATA, noData);
                FloatSamples back =
                        new FloatSamples(FloatTiles.roundTrip(samples, settings).decoded());
                double pinned =
                        Double.isNaN(noData) ? noData : format.value(format.key(FloatTiles.pattern(bits, noData)));
                for (int i = 0; i < 17 * 15; i++) {
                    assertThat(back.get(1, i)).isEqualTo(samples.get(1, i));
                    if (back.get(0, i) != samples.get(0, i)) {
                        double before = format.value(format.key(samples.get(0, i)));
                        double after = format.value(format.key(back.get(0, i)));
                        assertThat(format.isFinite(samples.get(0, i))
                                        && format.isFinite(back.get(0, i))
                                        && before != pinned
                                        && after != pinned)
                                .isTrue();
                        assertThat(new BigDecimal(after)
                                        .subtract(new BigDecimal(before))
                                        .abs())
                                .isLessThanOrEqualTo(new BigDecimal(bound));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64})
    void damagedPayloadsDecodeInRangeOrAreRefused(int bits) {
        for (Field field : fields) {
            FloatSamples samples = FloatTiles.of(bits, 14, 12, 2, field);
            Layout layout = samples.planes().layout();
            byte[] payload = FloatTiles.roundTrip(
                            samples,
                            Settings.DEFAULT
                                    .withEffort(EFFORTS[random.nextInt(3)])
                                    .withFrames(3))
                    .payload();
            for (int trial = 0; trial < 40; trial++) {
                byte[] damaged =
                        Arrays.copyOf(payload, trial % 5 == 0 ? 1 + random.nextInt(payload.length) : payload.length);
                damaged[random.nextInt(Math.min(damaged.length, 1 + 2 * trial))] ^= (byte) (1 << random.nextInt(8));
                assertInRangeOrRefused(damaged, layout);
            }
            List.of(new Layout(5, 40, 1, 8), new Layout(9, 9, 3, 32), new Layout(30, 7, 4, 16))
                    .forEach(other -> assertInRangeOrRefused(payload, other));
        }
    }

    private static int channels(int bits, int[] shape) {
        return bits == 64 ? Math.min(2, shape[2]) : shape[2];
    }

    private static void assertInRangeOrRefused(byte[] payload, Layout layout) {
        try {
            Planes decoded = Decoders.of(CoderId.FLOATS).decode(new ByteSource(payload), layout, Guide.NONE);
            assertThat(decoded.layout()).isEqualTo(layout);
            assertThat(Arrays.stream(decoded.plane(0)).allMatch(sample -> (sample & ~layout.maxValue()) == 0))
                    .isTrue();
        } catch (BadDataException refused) {
            assertThat(refused).message().isNotBlank();
        }
    }
}
