package org.intarsia.coder.dirichlet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.intarsia.coder.dirichlet.search.DirichletEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Guide;
import org.intarsia.tile.LossyCoderContract;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;

class DirichletCoderTest extends LossyCoderContract {
    @Override
    public LossyEncoder encoder(LossyTile tile) {
        return new DirichletEncoder(tile);
    }

    @Override
    public TileDecoder decoder() {
        return new DirichletDecoder();
    }

    @Test
    void aSaddleRoundAnIslandComesBackFromItsRimsAlone() {
        int side = 64;
        int[] labels = new int[side * side];
        int[] samples = new int[side * side];
        for (int i = 0; i < samples.length; i++) {
            int x = i % side - 30;
            int y = i / side - 25;
            labels[i] = x * x + y * y < 100 ? 1 : 0;
            samples[i] = labels[i] == 1 ? 500 : 30000 + 9 * (x * x - y * y) + 4 * x * y;
        }
        Planes saddle = new Planes(new Layout(side, side, 1, 16), samples);
        Guide guide = new Guide(Regions.of(side, side, labels), null, true);
        for (RimChoice rim : RimChoice.values()) {
            CodedTile coded =
                    roundTrip(new LossyTile(saddle, guide, null, settings().with(RimChoice.OPTION, rim)), 0.1);
            assertThat(coded.decoded().squaredError(saddle)).isLessThan(samples.length / 10);
        }
    }

    @Test
    void anImportantRegionIsCodedMoreFinely() {
        Layout layout = new Layout(60, 4, 1, 8);
        Planes noise = TestPictures.noise(layout, 1);
        int[] rows = new int[layout.pixels()];
        Arrays.setAll(rows, i -> i / 120);
        Guide guide = new Guide(Regions.of(60, 4, rows), null, true);
        Planes decoded = roundTrip(new LossyTile(noise, guide, new double[] {1, 100}, settings()), 200)
                .decoded();
        long[] errors = new long[2];
        for (int i = 0; i < rows.length; i++) {
            long error = (long) decoded.plane(0)[i] - noise.plane(0)[i];
            errors[rows[i]] += error * error;
        }
        assertThat(errors[1]).isLessThan(errors[0] / 30);
    }
}
