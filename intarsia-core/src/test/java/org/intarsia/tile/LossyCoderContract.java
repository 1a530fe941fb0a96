package org.intarsia.tile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.junit.jupiter.api.Test;

/** What every lossy coder must do. */
public abstract class LossyCoderContract {
    public abstract LossyEncoder encoder(LossyTile tile);

    public abstract TileDecoder decoder();

    public Settings settings() {
        return Settings.DEFAULT;
    }

    /** Encodes, and checks that the decoder makes exactly what the encoder said it would. */
    public final CodedTile roundTrip(LossyTile tile, double lambda) {
        CodedTile coded = encoder(tile).encode(lambda);
        Planes decoded =
                decoder().decode(new ByteSource(coded.payload()), tile.planes().layout(), tile.guide());
        assertThat(decoded).isEqualTo(coded.decoded());
        assertInRange(decoded);
        return coded;
    }

    @Test
    final void everySizeAndSampleTypeDecodesAsPromised() {
        for (Layout layout : List.of(
                new Layout(1, 1, 1, 8),
                new Layout(1, 37, 3, 8),
                new Layout(41, 1, 1, 16),
                new Layout(2, 3, 3, 16),
                new Layout(19, 23, 1, 1),
                new Layout(70, 35, 3, 12))) {
            double unit = layout.maxValue() / 255.0;
            roundTrip(new LossyTile(TestPictures.scene(layout, 0.05, 1), settings()), 50 * unit * unit);
            roundTrip(new LossyTile(TestPictures.noise(layout, 2), settings()), 500 * unit * unit);
        }
    }

    @Test
    final void cheaperBitsBuyFidelity() {
        Planes scene = TestPictures.scene(new Layout(48, 40, 3, 8), 0.04, 3);
        CodedTile coarse = roundTrip(new LossyTile(scene, settings()), 3000);
        CodedTile fine = roundTrip(new LossyTile(scene, settings()), 20);
        assertThat(fine.payload().length).isGreaterThan(coarse.payload().length);
        assertThat(fine.decoded().squaredError(scene))
                .isLessThan(coarse.decoded().squaredError(scene) / 2);
    }

    @Test
    final void aProhibitivePriceLeavesAFewBytes() {
        Planes scene = TestPictures.scene(new Layout(48, 40, 3, 8), 0.04, 4);
        assertThat(roundTrip(new LossyTile(scene, settings()), 1e9).payload().length)
                .isLessThan(24);
    }

    @Test
    final void aGuideWithHolesIsFollowed() {
        Layout layout = new Layout(50, 44, 1, 8);
        Planes scene = TestPictures.scene(layout, 0, 5);
        Regions regions = Regions.of(50, 44, TestPictures.cells(50, 44, 6, 5));
        boolean[] holes = new boolean[layout.pixels()];
        for (int i = 0; i < holes.length; i++) {
            holes[i] = regions.ids()[i] == 1;
        }
        for (boolean complete : new boolean[] {true, false}) {
            Guide guide = new Guide(regions, holes, complete);
            Planes decoded =
                    roundTrip(new LossyTile(scene, guide, null, settings()), 2).decoded();
            double squares = 0;
            for (int i = 0; i < holes.length; i++) {
                int error = holes[i] ? 0 : decoded.plane(0)[i] - scene.plane(0)[i];
                squares += error * error;
            }
            assertThat(squares / holes.length).isLessThan(4);
        }
    }

    @Test
    final void damagedPayloadsDecodeInRangeOrAreRefused() {
        Layout layout = new Layout(33, 29, 3, 8);
        byte[] payload = encoder(new LossyTile(TestPictures.scene(layout, 0.04, 6), settings()))
                .encode(100)
                .payload();
        Random random = new Random(7);
        for (int trial = 0; trial < 60; trial++) {
            byte[] damaged =
                    Arrays.copyOf(payload, trial % 3 == 0 ? 1 + random.nextInt(payload.length) : payload.length);
            damaged[random.nextInt(Math.min(damaged.length, 1 + trial))] ^= (byte) (1 + random.nextInt(255));
            try {
                assertInRange(decoder().decode(new ByteSource(damaged), layout, Guide.NONE));
            } catch (BadDataException refused) {
                assertThat(refused).message().isNotBlank();
            }
        }
    }

    private static void assertInRange(Planes planes) {
        for (int c = 0; c < planes.channels(); c++) {
            assertThat(Arrays.stream(planes.plane(c))
                            .allMatch(v -> v >= 0 && v <= planes.layout().maxValue()))
                    .isTrue();
        }
    }
}
