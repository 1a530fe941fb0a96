package org.intarsia.coder.block;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.intarsia.coder.block.search.BlockEncoder;
import org.intarsia.coder.block.search.BoundaryMethod;
import org.intarsia.encode.lossy.HybridEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Guide;
import org.intarsia.tile.LossyCoderContract;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BlockCoderTest extends LossyCoderContract {
    private static final Layout LAYOUT = new Layout(72, 44, 3, 8);
    private static final Regions CELLS = Regions.of(72, 44, TestPictures.cells(72, 44, 6, 1));
    private static final Guide ALONG_CELLS = new Guide(CELLS, null, true);

    @Override
    public LossyEncoder encoder(LossyTile tile) {
        return new HybridEncoder(tile, true);
    }

    @Override
    public TileDecoder decoder() {
        return new BlockDecoder();
    }

    @Test
    void moreEffortCostsLess() {
        Planes scene = TestPictures.scene(LAYOUT, 0.05, 1);
        double[] costs = new double[10];
        for (int effort = 1; effort <= 9; effort += 4) {
            costs[effort] = cost(scene, roundTrip(new LossyTile(scene, Settings.DEFAULT.withEffort(effort)), 100), 100);
        }
        assertThat(costs[5]).isLessThan(costs[1]);
        assertThat(costs[9]).isLessThan(costs[5]);
    }

    @ParameterizedTest
    @EnumSource
    void everyBoundaryMethodCodesCutBlocks(BoundaryMethod method) {
        Planes scene = TestPictures.scene(LAYOUT, 0.05, 1);
        Settings settings = Settings.DEFAULT.with(BoundaryMethod.OPTION, method);
        CodedTile coded = roundTrip(new LossyTile(scene, ALONG_CELLS, null, settings), 2);
        // An ideal coder of Gaussian grain leaves lambda / (2 ln 2).
        double ideal = 2 / (2 * Math.log(2));
        assertThat((double) coded.decoded().squaredError(scene) / LAYOUT.pixels() / 3)
                .isLessThan(2 * ideal);
    }

    @Test
    void knownContoursSaveBits() {
        Planes scene = TestPictures.scene(LAYOUT, 0.02, 1);
        CodedTile blind = roundTrip(new LossyTile(scene, Settings.DEFAULT), 200);
        CodedTile guided = roundTrip(new LossyTile(scene, ALONG_CELLS, null, Settings.DEFAULT), 200);
        assertThat(cost(scene, guided, 200)).isLessThan(0.9 * cost(scene, blind, 200));
    }

    @Test
    void nothingLeaksAcrossAContour() {
        Layout layout = new Layout(72, 44, 1, 8);
        Planes scene = TestPictures.noise(layout, 2);
        int[] samples = scene.plane(0);
        Arrays.setAll(samples, i -> CELLS.ids()[i] % 2 == 0 ? 30 : 200 + samples[i] / 8);
        int[] decoded = BlockEncoder.plain(new LossyTile(scene, ALONG_CELLS, null, Settings.DEFAULT), 20)
                .decoded()
                .plane(0);
        for (int i = 0; i < samples.length; i++) {
            assertThat(Math.abs(decoded[i] - samples[i])).isLessThanOrEqualTo(samples[i] == 30 ? 8 : 24);
        }
    }

    @Test
    void sixteenBitNoiseComesBackAlmostExactAtNoPrice() {
        Planes noise = TestPictures.noise(new Layout(40, 40, 3, 16), 3);
        assertThat(roundTrip(new LossyTile(noise, Settings.DEFAULT), 0.01)
                        .decoded()
                        .squaredError(noise))
                .isLessThan(50);
    }

    private static double cost(Planes scene, CodedTile coded, double lambda) {
        return coded.decoded().squaredError(scene) + lambda * 8 * coded.payload().length;
    }
}
