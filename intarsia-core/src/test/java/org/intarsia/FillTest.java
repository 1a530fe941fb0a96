package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FillTest {
    private static final int SIDE = 64;
    private static final Picture SQUARE_HOLE = mask((x, y) -> x >= 26 && x < 38 && y >= 26 && y < 38);

    @Property(tries = 40, seed = "1")
    void keepsKnownPixelsAndIgnoresWhatTheHolesHeld(
            @ForAll FillMethod method,
            @ForAll @IntRange(min = 1, max = 24) int width,
            @ForAll @IntRange(min = 1, max = 24) int height,
            @ForAll @IntRange(min = 1, max = 4) int channels,
            @ForAll @IntRange(min = 1, max = 17) int depth,
            @ForAll long seed) {
        Random random = new Random(seed);
        int bits = depth > 16 ? 32 : depth;
        int[] missing = random.ints((long) width * height, 0, 2).toArray();
        missing[random.nextInt(missing.length)] = 0;
        int[] values = random.ints((long) missing.length * channels)
                .map(v -> v >>> (32 - bits))
                .toArray();
        int[] blanked = IntStream.range(0, values.length)
                .map(i -> values[i] * (1 - missing[i / channels]))
                .toArray();
        FillOptions options =
                FillOptions.mask(Picture.ofInts(width, height, 1, 1, missing)).withMethod(method);

        Picture filled = Intarsia.fill(Picture.ofInts(width, height, channels, bits, values), options);

        assertThat(filled).isEqualTo(Intarsia.fill(Picture.ofInts(width, height, channels, bits, blanked), options));
        int[] result = filled.toInts();
        Arrays.setAll(result, i -> result[i] * (1 - missing[i / channels]));
        assertThat(result).isEqualTo(blanked);
    }

    @ParameterizedTest
    @EnumSource
    void fillsAFlatPictureFlatFromOnePixel(FillMethod method) {
        int[] colour = {65_535, 1, 40_001};
        int[] values =
                IntStream.range(0, 3 * SIDE * SIDE).map(i -> colour[i % 3]).toArray();
        Picture damaged = Picture.ofInts(SIDE, SIDE, 3, 16, Arrays.copyOf(colour, values.length));

        assertThat(Intarsia.fill(damaged, FillOptions.noData(0).withMethod(method))
                        .toInts())
                .isEqualTo(values);
    }

    @ParameterizedTest
    @EnumSource
    void continuesASlopingPlane(FillMethod method) {
        Picture plane = grey(16, (x, y) -> 1000 + 100 * x + 30 * y);

        // One step along the slope is 100.
        assertThat(worstError(plane, FillOptions.mask(SQUARE_HOLE).withMethod(method)))
                .isLessThanOrEqualTo(method == FillMethod.DIRICHLET ? 0 : 100);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "PURSUIT"})
    void continuesAWaveThatASmoothFillLoses(FillMethod method) {
        Picture wave = grey(8, (x, y) -> (int) Math.round(128 + 100 * Math.sin(2 * Math.PI * (4 * x + 2 * y) / 32)));
        FillOptions options = FillOptions.mask(SQUARE_HOLE);

        assertThat(worstError(wave, options.withMethod(method))).isLessThanOrEqualTo(10);
        assertThat(worstError(wave, options.withMethod(FillMethod.DIRICHLET))).isGreaterThan(80);
    }

    @Test
    void pursuitFindsAWalshFunction() {
        Picture board = grey(8, (x, y) -> (x / 2 + y / 2) % 2 == 0 ? 40 : 200);

        assertThat(worstError(board, FillOptions.mask(SQUARE_HOLE).withMethod(FillMethod.PURSUIT)))
                .isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource
    void drawsOnItsOwnObjectAlone(FillMethod method) {
        Picture objects = grey(8, (x, y) -> x + 5 * Math.sin(y) < 32 ? 10 : 240);
        FillOptions options = FillOptions.mask(SQUARE_HOLE).withMethod(method);

        assertThat(worstError(objects, options.withPartition(Partition.of(objects))))
                .isZero();
        assertThat(worstError(objects, options)).isGreaterThan(50);
    }

    @Test
    void fillsAnObjectThatIsWhollyMissingFromItsNeighbours() {
        Picture damaged = grey(8, (x, y) -> SQUARE_HOLE.sample(x, y, 0) == 0 ? 90 : 0);

        assertThat(Intarsia.fill(damaged, FillOptions.noData(0).withPartition(Partition.of(SQUARE_HOLE))))
                .isEqualTo(grey(8, (x, y) -> 90));
    }

    @Test
    void inventsNoLabels() {
        Picture labels = grey(8, (x, y) -> x + y < SIDE ? 3 : 200);

        assertThat(Intarsia.fill(labels, FillOptions.mask(SQUARE_HOLE)).toInts())
                .containsOnly(3, 200);
    }

    @Test
    void fillsAPalettePictureByItsColours() {
        int[] greys = IntStream.range(0, SIDE)
                .map(i -> 0xFF000000 | (0x040404 * (i * 27 % SIDE)))
                .toArray();
        // 19 is the inverse of 27, so the colours form a ramp although the indices jump about.
        Picture ramp = grey(8, (x, y) -> x * 19 % SIDE).withPalette(greys);

        Picture filled = Intarsia.fill(ramp, FillOptions.mask(mask((x, y) -> x == 30 && y > 9 && y < 12)));

        assertThat(filled).isEqualTo(ramp);
    }

    @Test
    void fillsNotANumberAndKeepsInfinity() {
        float[] row = {1.5f, Float.NaN, 2.5f, Float.POSITIVE_INFINITY};
        FillOptions options = FillOptions.noData(Double.NaN).withMethod(FillMethod.DIRICHLET);

        float[] filled = Intarsia.fill(Picture.ofFloats(4, 1, 1, row), options).toFloats();

        assertThat(filled[1]).isCloseTo(2f, within(1e-4f));
        assertThat(filled[3]).isInfinite();
    }

    @Test
    void readsAnOpaqueMaskByItsColour() {
        Picture mask = Picture.ofInts(3, 1, 2, 8, new int[] {0, 255, 9, 255, 9, 0});
        Picture row = Picture.ofInts(3, 1, 1, 8, new int[] {10, 0, 30});

        assertThat(Intarsia.fill(row, FillOptions.mask(mask).withMethod(FillMethod.DIRICHLET))
                        .toInts())
                .containsExactly(10, 20, 30);
    }

    @Test
    void givesTheSameOnAnyNumberOfThreads() {
        int width = 600;
        Picture noise = Picture.ofInts(
                width, 20, 1, 8, new Random(1).ints(width * 20L, 0, 30).toArray());
        FillOptions options = FillOptions.noData(0);

        assertThat(Intarsia.fill(noise, options.withExecution(Execution.DEFAULT.withThreads(3))))
                .isEqualTo(Intarsia.fill(noise, options.withExecution(Execution.DEFAULT.withThreads(1))));
    }

    @Test
    void refusesAMaskThatCannotServe() {
        Picture small = Picture.ofInts(2, 1, 1, 8, new int[2]);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Intarsia.fill(small, FillOptions.mask(SQUARE_HOLE)))
                .withMessage("the mask is 64x64 but the picture is 2x1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Intarsia.fill(small, FillOptions.noData(0)))
                .withMessageContaining("every pixel is missing");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Intarsia.fill(small, FillOptions.noData(256)))
                .withMessageContaining("from 0 to 255");
    }

    private static int worstError(Picture truth, FillOptions options) {
        int[] wanted = truth.toInts();
        int[] filled = Intarsia.fill(truth, options).toInts();
        return IntStream.range(0, wanted.length)
                .map(i -> Math.abs(wanted[i] - filled[i]))
                .max()
                .orElseThrow();
    }

    private static Picture mask(BiPredicate<Integer, Integer> missing) {
        return grey(8, (x, y) -> missing.test(x, y) ? 255 : 0);
    }

    private static Picture grey(int bits, IntBinaryOperator value) {
        int[] values = new int[SIDE * SIDE];
        Arrays.setAll(values, i -> value.applyAsInt(i % SIDE, i / SIDE));
        return Picture.ofInts(SIDE, SIDE, 1, bits, values);
    }
}
