package org.intarsia.coder.relief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.intarsia.coder.relief.search.ReliefEncoder;
import org.intarsia.coder.smooth.search.SmoothEncoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Guide;
import org.intarsia.tile.LossyCoderContract;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;

class ReliefCoderTest extends LossyCoderContract {
    private static final int SIDE = 96;

    @Override
    public LossyEncoder encoder(LossyTile tile) {
        return new ReliefEncoder(tile);
    }

    @Override
    public TileDecoder decoder() {
        return new ReliefDecoder();
    }

    @Test
    void bumpsInOneRegionBeatPolynomialsInManyOnRollingGround() {
        Planes ground = new Planes(new Layout(SIDE, SIDE, 1, 8));
        Arrays.setAll(ground.plane(0), i -> {
            int row = i / SIDE;
            return (int) Math.round(128 + 30 * StrictMath.sin(i % SIDE / 9.0) * StrictMath.cos(row / 11.0));
        });
        LossyTile tile = new LossyTile(ground, Settings.DEFAULT);
        assertThat(cost(
                        roundTrip(new LossyTile(ground, Settings.DEFAULT.with(Settings.Option.REGIONS, 1)), 100),
                        ground,
                        100))
                .isLessThan(cost(new SmoothEncoder(tile).encode(100), ground, 100));
    }

    @Test
    void antiAliasingComesBackWithoutRegionsOfItsOwn() {
        Planes drawing = TestPictures.antiAliasedDrawing(SIDE);
        LossyTile tile = new LossyTile(drawing, Settings.DEFAULT);
        assertThat(new ReliefEncoder(tile).layer(300).partition().regions().count())
                .isEqualTo(3);
        long hard = new SmoothEncoder(tile).encode(3000).decoded().squaredError(drawing);
        assertThat(roundTrip(tile, 300).decoded().squaredError(drawing)).isLessThan(hard / 12);
    }

    @Test
    void damageToTheBumpsAndTheSofteningIsHarmless() {
        Planes drawing = TestPictures.antiAliasedDrawing(48);
        byte[] payload =
                encoder(new LossyTile(drawing, Settings.DEFAULT)).encode(100).payload();
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            byte[] damaged = Arrays.copyOf(payload, payload.length + 40);
            for (int i = payload[0] + 1 + random.nextInt(payload.length - payload[0]); i < damaged.length; i++) {
                damaged[i] = (byte) random.nextInt();
            }
            try {
                int[] samples = decoder()
                        .decode(new ByteSource(damaged), drawing.layout(), Guide.NONE)
                        .plane(0);
                assertThat(Arrays.stream(samples).allMatch(sample -> sample >= 0 && sample <= 255))
                        .isTrue();
            } catch (BadDataException refused) {
                assertThat(refused).hasMessageContaining("bumps");
            }
        }
    }

    private static double cost(CodedTile coded, Planes original, double lambda) {
        return (double) coded.decoded().squaredError(original) + lambda * Byte.SIZE * coded.payload().length;
    }
}
