package org.intarsia.coder.depth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.ExactCoderContract;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

/** What every coder of depth must do, in each of its two profiles. */
public abstract class DepthCoderContract extends ExactCoderContract {
    static final int WIDTH = 128;
    static final int HEIGHT = 96;

    final Random random = new Random(1);

    /** For each pixel, where the entropy is two. */
    public abstract double mostBitsOnNoisyPlanes();

    /** For each pixel, where the entropy is one. */
    public abstract double mostBitsAmongHoles();

    @Override
    public boolean takes(Layout layout) {
        return DepthSyntax.allows(layout);
    }

    @Property(tries = 150, seed = "1")
    void anyBoundHoldsAroundAnyNoDataValue(
            @ForAll @IntRange(min = 1, max = 16) int bits,
            @ForAll @IntRange(max = 9) int bound,
            @ForAll @IntRange(max = 1) int profile,
            @ForAll long seed) {
        Random dice = new Random(seed);
        Layout layout = new Layout(8 + dice.nextInt(12), 8 + dice.nextInt(12), 1, bits);
        int noData = dice.nextInt(layout.maxValue() + 1);
        int spread = 1 + dice.nextInt(30);
        int absent = dice.nextInt(2);
        int[] samples = dice.ints(layout.pixels(), -spread, spread + 1)
                .map(offset -> (noData + (offset == 0 ? absent : offset)) & layout.maxValue())
                .toArray();
        Settings settings =
                settings().get(profile).with(Option.MAX_ERROR, bound).with(Option.NO_DATA, noData);
        int[] decoded =
                roundTrip(new Planes(layout, samples), settings).decoded().plane(0);
        for (int i = 0; i < samples.length; i++) {
            assertThat(decoded[i]).isBetween(samples[i] - bound, samples[i] + bound);
            assertThat(decoded[i] == noData).isEqualTo(samples[i] == noData);
        }
    }

    @Test
    void twoBitsOfNoiseOnSteepPlanesCostLittleMoreWhateverTheEdgesAndSteps() {
        int[] cells = TestPictures.cells(WIDTH, HEIGHT, 5, 1);
        Planes map = map(16, (x, y) -> 7 * (500 + 900 * cells[y * WIDTH + x] + 3 * x + 2 * y + random.nextInt(4)));
        for (Settings settings : settings()) {
            assertThat(bitsPerPixel(map, settings)).isBetween(2.0, mostBitsOnNoisyPlanes());
        }
    }

    @Test
    void randomHolesCostTheirOwnEntropyAndSpoilNoPrediction() {
        Planes map = map(16, (x, y) -> random.nextBoolean() ? 0 : 9000 + 2 * x + y);
        assertThat(bitsPerPixel(map, settings().get(0))).isBetween(1.0, mostBitsAmongHoles());
    }

    @Test
    void noiseInsideTheBoundCostsAlmostNothing() {
        Planes map = map(16, (x, y) -> 1000 + x + y / 2 + random.nextInt(9));
        Planes binned = map(16, (x, y) -> map.plane(0)[y * WIDTH + x] / 21);
        assertThat(bitsPerPixel(map, settings().get(0).with(Option.MAX_ERROR, 10)))
                .isLessThan(bitsPerPixel(binned, settings().get(0)) / 2);
    }

    private double bitsPerPixel(Planes map, Settings settings) {
        return 8.0 * roundTrip(map, settings).payload().length / map.layout().pixels();
    }

    static Planes map(int bits, IntBinaryOperator depth) {
        Planes map = new Planes(new Layout(WIDTH, HEIGHT, 1, bits));
        Arrays.setAll(map.plane(0), i -> depth.applyAsInt(i % WIDTH, i / WIDTH));
        return map;
    }
}
