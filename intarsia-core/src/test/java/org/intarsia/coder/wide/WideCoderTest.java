package org.intarsia.coder.wide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.intarsia.coder.wide.search.WideEncoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.junit.jupiter.api.Test;

class WideCoderTest {
    private static final int SIDE = 96;
    private static final Layout FLOATS = new Layout(SIDE, SIDE, 1, 32, true);

    /** The entropy in bits of a Gaussian, beyond the logarithm of its deviation. */
    private static final double GAUSSIAN = 2.05;

    private final Random random = new Random(1);

    private static Planes floats(IntToDoubleFunction value) {
        Planes tile = new Planes(FLOATS);
        Arrays.setAll(tile.plane(0), i -> Float.floatToRawIntBits((float) value.applyAsDouble(i)));
        return tile;
    }

    private static double bitsPerSample(Planes tile, Settings settings) {
        CodedTile coded = WideEncoder.encode(tile, settings);
        assertThat(new WideDecoder().decode(new ByteSource(coded.payload()), tile.layout(), Guide.NONE))
                .isEqualTo(settings.has(Option.MAX_ERROR) ? coded.decoded() : tile);
        return 8.0 * coded.payload().length / tile.layout().pixels();
    }

    /** Between 1024 and 2048, where floats lie 2^-13 apart, with noise of 2^-3. */
    private double terrain(int i) {
        return 1200 + 0.37 * (i % SIDE) + random.nextGaussian() / 8;
    }

    @Test
    void floatsCostLittleMoreThanTheirNoise() {
        assertThat(bitsPerSample(floats(this::terrain), Settings.DEFAULT)).isBetween(10 + GAUSSIAN, 10.6 + GAUSSIAN);
    }

    @Test
    void aBoundSavesTheBitsBelowIt() {
        Settings settings = Settings.DEFAULT.with(Option.MAX_ERROR, 1.0 / 64);
        assertThat(bitsPerSample(floats(this::terrain), settings)).isBetween(2 + GAUSSIAN, 2.6 + GAUSSIAN);
    }

    @Test
    void holesAndMarkersCostNothingAndSpoilNothing() {
        for (double marker : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, -Float.MAX_VALUE, -9999, 0}) {
            Planes tile = floats(i -> i % SIDE >= SIDE / 2 ? marker : terrain(i));
            assertThat(2 * bitsPerSample(tile, Settings.DEFAULT)).isLessThan(11 + GAUSSIAN);
        }
    }

    @Test
    void fixedPointValuesOfBothSignsCostOnlyTheirOwnDigits() {
        Planes tile = floats(i -> (double) Math.round(256 * (i % SIDE - 40 + random.nextGaussian())) / 256);
        assertThat(bitsPerSample(tile, Settings.DEFAULT)).isBetween(8 + GAUSSIAN, 8.6 + GAUSSIAN);
    }

    @Test
    void aWideRangeOfMagnitudesCostsOnlyItsRelativeNoise() {
        Planes tile = floats(i -> Math.scalb(1.5 + random.nextGaussian() / 1024, i % SIDE / 2));
        assertThat(bitsPerSample(tile, Settings.DEFAULT)).isLessThan(18 + GAUSSIAN);
    }

    @Test
    void integersAboveTheSignBitCostLittleMoreThanTheirNoise() {
        Planes tile = new Planes(new Layout(SIDE, SIDE, 1, 32));
        Arrays.setAll(
                tile.plane(0), i -> Integer.MAX_VALUE + 900 * (i % SIDE - 40) + (int) (1024 * random.nextGaussian()));
        assertThat(bitsPerSample(tile, Settings.DEFAULT)).isBetween(10 + GAUSSIAN, 10.6 + GAUSSIAN);
    }

    @Test
    void damagedPayloadsDecodeOrAreRefused() {
        Layout layout = FLOATS.withSize(20, 15);
        byte[] payload = WideEncoder.encode(floats(this::terrain).crop(layout.area()), Settings.DEFAULT)
                .payload();
        for (int trial = 0; trial < 200; trial++) {
            byte[] damaged = payload.clone();
            damaged[random.nextInt(1 + trial)] ^= (byte) (1 + random.nextInt(255));
            Layout claimed = new Layout(20, 15, 1 + trial % 4, trial % 7 == 0 ? 8 : 32, trial % 7 > 3);
            try {
                assertThat(new WideDecoder()
                                .decode(new ByteSource(damaged), claimed, Guide.NONE)
                                .layout())
                        .isEqualTo(claimed);
            } catch (BadDataException refused) {
                assertThat(refused).message().isNotBlank();
            }
        }
    }
}
