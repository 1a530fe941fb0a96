package org.intarsia.coder.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.StepMap;
import org.intarsia.coder.block.search.TunedEncoder;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.entropy.IntegerModel;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.LossyCoderContract;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TunedCoderTest extends LossyCoderContract {
    @Override
    public LossyEncoder encoder(LossyTile tile) {
        return new TunedEncoder(tile, false);
    }

    @Override
    public TileDecoder decoder() {
        return new TunedDecoder();
    }

    @Test
    void sixteenBitNoiseComesBackAlmostExactAtNoPrice() {
        Planes noise = TestPictures.noise(new Layout(24, 24, 3, 16), 3);
        long error = roundTrip(new LossyTile(noise, Settings.DEFAULT), 0.01)
                .decoded()
                .squaredError(noise);
        assertThat((double) error / noise.layout().pixels() / 3).isLessThan(0.5);
    }

    @Test
    void aPartLooksTheSameAloneAsInALargerTile() {
        Planes whole = TestPictures.photograph(new Layout(128, 64, 3, 8), 1);
        Planes together = roundTrip(new LossyTile(whole, Settings.DEFAULT), 30).decoded();
        for (Area half : new Area[] {new Area(0, 0, 64, 64), new Area(64, 0, 64, 64)}) {
            Planes part = whole.crop(half);
            Planes alone = roundTrip(new LossyTile(part, Settings.DEFAULT), 30).decoded();
            assertThat(alone.squaredError(part))
                    .isCloseTo(together.crop(half).squaredError(part), withinPercentage(20));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 13, 32, 63})
    void coloursSurviveTheOpponentAxesAndGreyHasNoChroma(int twist) {
        Random random = new Random(twist);
        float[][] colours = new float[3][200];
        for (float[] channel : colours) {
            for (int x = 0; x < channel.length; x++) {
                channel[x] = x < 2 ? 40_000 * x : x % 2 == 0 ? 65_535 * random.nextInt(2) : random.nextInt(65_536);
            }
        }
        float[][] rows = Arrays.stream(colours).map(float[]::clone).toArray(float[][]::new);
        OpponentColours opponents = new OpponentColours(twist, 65_535);
        opponents.forward(rows, new float[3][200]);
        assertThat(rows[0][1] - rows[0][0]).isCloseTo((float) (40_000 * Math.sqrt(3)), withinPercentage(0.01));
        assertThat(new float[] {rows[1][1], rows[2][1]}).containsExactly(new float[2], within(0.1f));
        opponents.inverse(rows, new float[3][200]);
        for (int c = 0; c < 3; c++) {
            assertThat(rows[c]).containsExactly(colours[c], within(1f));
        }
    }

    @Test
    void thePowerOfTwoIsCloseAndRises() {
        float before = 0;
        for (int i = -2000; i <= 2000; i++) {
            float power = StepMap.powerOfTwo(i / 64f);
            assertThat((double) power).isCloseTo(Math.pow(2, i / 64.0), withinPercentage(0.4));
            assertThat(power).isGreaterThan(before);
            before = power;
        }
    }

    @Test
    void aBlockTakesTheMeanOffsetOfItsSquares() {
        int[] offsets = {3, 9, -6, -3, 3, 24};
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        StepMap.code(encoder, 70, 40, 5, (square, predicted, model, context) -> offsets[square]);
        StepMap map = StepMap.read(new ArithmeticDecoder(new ByteSource(encoder.finish())), 70, 40);
        assertThat(map.scale(Block.covering(36, 8, 4, 4))).isEqualTo(8);
        assertThat(map.scale(Block.covering(0, 0, 64, 40))).isEqualTo(2);
        assertThat(map.scale(Block.covering(64, 0, 6, 40))).isEqualTo(8);
    }

    @Test
    void anOffsetOutOfRangeIsRefused() {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        encoder.codeBits(0, 2);
        new IntegerModel(3).codeSigned(encoder, 0, -25);
        ArithmeticDecoder decoder = new ArithmeticDecoder(new ByteSource(encoder.finish()));
        assertThatExceptionOfType(BadDataException.class).isThrownBy(() -> StepMap.read(decoder, 8, 8));
    }
}
