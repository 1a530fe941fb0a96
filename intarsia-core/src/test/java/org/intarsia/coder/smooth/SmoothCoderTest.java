package org.intarsia.coder.smooth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.intarsia.coder.smooth.search.SmoothEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.tile.Guide;
import org.intarsia.tile.LossyCoderContract;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;

class SmoothCoderTest extends LossyCoderContract {
    private static final int SIDE = 256;
    private static final int PATCHES = 12;
    private static final Layout SMALL = new Layout(48, 40, 1, 8);

    @Override
    public LossyEncoder encoder(LossyTile tile) {
        return new SmoothEncoder(tile);
    }

    @Override
    public TileDecoder decoder() {
        return new SmoothDecoder();
    }

    @Test
    void aDozenQuadraticPatchesAreRecovered() {
        Planes scene = patches(0);
        SurfaceLayer layer = layer(scene, Settings.DEFAULT, 20);
        assertThat(layer.partition().regions().count()).isEqualTo(PATCHES);
        assertThat(psnr(scene, layer.surfaces())).isGreaterThan(50);
    }

    @Test
    void thePatchesShowThroughHeavyNoise() {
        SurfaceLayer layer = layer(patches(16), Settings.DEFAULT, 600);
        // The noise may hide a faint edge, but must not become regions.
        assertThat(layer.partition().regions().count()).isBetween(PATCHES - 1, PATCHES);
        assertThat(psnr(patches(0), layer.surfaces())).isGreaterThan(33);
    }

    @Test
    void theRegionsAskedForAreKeptAtAnyPrice() {
        Planes scene = TestPictures.scene(SMALL, 0.05, 1);
        for (double lambda : new double[] {1, 1e5}) {
            SurfaceLayer layer = layer(scene, Settings.DEFAULT.with(Option.REGIONS, 17), lambda);
            assertThat(layer.partition().regions().count()).isEqualTo(17);
        }
    }

    @Test
    void anOrderFitsItsOwnPolynomialsAndNoHigherOnes() {
        for (int degree = 1; degree <= 3; degree++) {
            int power = degree;
            Planes planes = new Planes(SMALL);
            Arrays.setAll(planes.plane(0), i ->
                    (int) Math.round(128 + 120 * StrictMath.pow((i % 48 - 24) / 24.0, power)));
            Settings single = Settings.DEFAULT.with(Option.REGIONS, 1);
            LossyTile enough = new LossyTile(planes, single.with(Option.ORDER, degree));
            LossyTile tooLow = new LossyTile(planes, single.with(Option.ORDER, degree - 1));
            assertThat(psnr(planes, roundTrip(enough, 1).decoded())).isGreaterThan(50);
            assertThat(psnr(planes, roundTrip(tooLow, 1).decoded())).isLessThan(30);
        }
    }

    @Test
    void aPriceNearZeroIsExactEvenOnNoise() {
        Planes noise = TestPictures.noise(new Layout(20, 20, 3, 8), 1);
        assertThat(roundTrip(new LossyTile(noise, Settings.DEFAULT), 0.01).decoded())
                .isEqualTo(noise);
    }

    @Test
    void anImportantRegionIsCodedMoreFinely() {
        int[] halves = new int[SMALL.pixels()];
        Arrays.setAll(halves, i -> i % 48 / 24);
        Planes planes = new Planes(SMALL);
        Arrays.setAll(planes.plane(0), i -> 40 + 2 * (i / 48) + i % 24);
        Guide guide = new Guide(Regions.of(48, 40, halves), null, true);
        int[] decoded = roundTrip(new LossyTile(planes, guide, new double[] {1, 1e5}, Settings.DEFAULT), 1e5)
                .decoded()
                .plane(0);
        int[] worst = new int[2];
        for (int i = 0; i < decoded.length; i++) {
            worst[halves[i]] = Math.max(worst[halves[i]], Math.abs(decoded[i] - planes.plane(0)[i]));
        }
        assertThat(worst[0]).isGreaterThan(5);
        assertThat(worst[1]).isLessThanOrEqualTo(1);
    }

    @Test
    void aSurfaceSeenBetweenBarsIsPaidForOnce() {
        Planes planes = new Planes(new Layout(200, 40, 1, 16));
        Arrays.setAll(planes.plane(0), i -> {
            int x = i % 200;
            int y = i / 200;
            return x % 20 < 15 ? 20_000 + x * x / 2 + 3 * x * y - 5 * y * y : 1000;
        });
        SurfaceLayer layer = layer(planes, Settings.DEFAULT, 2000);
        assertThat(layer.partition().regions().count()).isEqualTo(20);
        // Ten quadratics of their own would have 60 values, of about a byte each.
        assertThat(layer.bytes().length - layer.partition().bytes().length).isLessThan(45);
    }

    private static SurfaceLayer layer(Planes planes, Settings settings, double lambda) {
        return new SmoothEncoder(new LossyTile(planes, settings)).layer(lambda, lambda);
    }

    private static Planes patches(double noise) {
        int[] cells = TestPictures.cells(SIDE, SIDE, PATCHES, 3);
        Random random = new Random(3);
        double[] terms = random.doubles(5L * PATCHES, -1, 1).toArray();
        Planes planes = new Planes(new Layout(SIDE, SIDE, 1, 8));
        for (int i = 0; i < cells.length; i++) {
            int row = i / SIDE;
            double x = 2.0 * (i % SIDE) / SIDE - 1;
            double y = 2.0 * row / SIDE - 1;
            int at = 5 * cells[i];
            double shading = terms[at] * x
                    + terms[at + 1] * y
                    + terms[at + 2] * x * x
                    + terms[at + 3] * x * y
                    + terms[at + 4] * y * y;
            double value = 45 + 15 * cells[i] + 20 * shading + noise * random.nextGaussian();
            planes.plane(0)[i] = (int) Math.max(0, Math.min(255, Math.round(value)));
        }
        return planes;
    }

    private static double psnr(Planes first, Planes second) {
        return 10 * StrictMath.log10(255.0 * 255 * first.layout().pixels() / (double) first.squaredError(second));
    }
}
