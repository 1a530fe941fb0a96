package org.intarsia.coder.basis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.intarsia.coder.basis.orthonormal.BasisKind;
import org.intarsia.coder.basis.search.BasisEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Guide;
import org.intarsia.tile.LossyCoderContract;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings.Option;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BasisCoderTest extends LossyCoderContract {
    @Override
    public LossyEncoder encoder(LossyTile tile) {
        return new BasisEncoder(CoderId.BASIS, tile);
    }

    @Override
    public TileDecoder decoder() {
        return new BasisDecoder(CoderId.BASIS);
    }

    @ParameterizedTest
    @EnumSource
    void everyBasisReachesExactOnNoise(BasisKind kind) {
        Planes noise = TestPictures.noise(new Layout(140, 11, 1, 8), 1);
        LossyTile tile =
                new LossyTile(noise, settings().with(BasisKind.OPTION, kind).with(Option.REGIONS, 4));
        assertThat(roundTrip(tile, 0.01).decoded()).isEqualTo(noise);
    }

    @Test
    void anImportantRegionIsCodedMoreFinely() {
        Planes noise = TestPictures.noise(new Layout(32, 16, 1, 8), 2);
        int[] halves = new int[32 * 16];
        Arrays.setAll(halves, i -> i % 32 / 16);
        Guide guide = new Guide(Regions.of(32, 16, halves), null, true);
        Planes decoded = roundTrip(new LossyTile(noise, guide, new double[] {1, 100}, settings()), 200)
                .decoded();
        double[] errors = new double[2];
        for (int i = 0; i < halves.length; i++) {
            errors[halves[i]] += Math.pow(decoded.plane(0)[i] - noise.plane(0)[i], 2);
        }
        assertThat(errors[0] / errors[1]).isBetween(50.0, 200.0);
    }
}
