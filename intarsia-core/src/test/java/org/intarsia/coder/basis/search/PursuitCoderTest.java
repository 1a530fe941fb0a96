package org.intarsia.coder.basis.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.intarsia.coder.basis.BasisDecoder;
import org.intarsia.coder.basis.CoefficientModel;
import org.intarsia.coder.basis.PursuitFunctions;
import org.intarsia.coder.basis.orthonormal.PixelSet;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyCoderContract;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings.Option;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;

class PursuitCoderTest extends LossyCoderContract {
    @Override
    public LossyEncoder encoder(LossyTile tile) {
        return new BasisEncoder(CoderId.PURSUIT, tile);
    }

    @Override
    public TileDecoder decoder() {
        return new BasisDecoder(CoderId.PURSUIT);
    }

    @Test
    void aCosineOnATriangleIsFoundAsOneAtom() {
        PixelSet triangle = PixelSet.of(
                IntStream.range(0, 256).filter(i -> i % 16 <= i / 16).toArray(), 16);
        double[] wave = new double[triangle.area()];
        Arrays.setAll(wave, i -> 40 * Math.cos(Math.PI * 3 * (triangle.xs()[i] + 0.5) / 16));
        double mean = Arrays.stream(wave).average().orElseThrow();
        Arrays.setAll(wave, i -> wave[i] - mean);
        int length =
                (int) Math.round(Math.sqrt(Arrays.stream(wave).map(v -> v * v).sum()));

        int[][] levels =
                Pursuit.fit(new PursuitFunctions(triangle), wave, new Pricing(1, 0.15, new CoefficientModel(), 5));

        assertThat(levels).isDeepEqualTo(new int[][] {{0, 0, 0, 0, 0, length}, {}, {}});
        assertThat(wave).containsExactly(new double[wave.length], within(0.1));
    }

    @Test
    void comesCloseToExactOnNoise() {
        Planes noise = TestPictures.noise(new Layout(140, 11, 1, 8), 1);
        LossyTile tile = new LossyTile(noise, settings().with(Option.REGIONS, 4));
        assertThat(roundTrip(tile, 0.01).decoded().squaredError(noise)).isLessThan(140 * 11 / 10);
    }
}
