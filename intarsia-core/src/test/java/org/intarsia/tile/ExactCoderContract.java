package org.intarsia.tile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Settings.Option;
import org.junit.jupiter.api.Test;

/** What every exact coder must do with samples of up to 16 bits. */
public abstract class ExactCoderContract {
    private static final List<Layout> LAYOUTS = List.of(
            new Layout(1, 1, 1, 8),
            new Layout(1, 1, 4, 16),
            new Layout(1, 37, 1, 8),
            new Layout(1, 29, 3, 8),
            new Layout(41, 1, 1, 16),
            new Layout(2, 3, 2, 16),
            new Layout(19, 23, 1, 1),
            new Layout(13, 9, 2, 3),
            new Layout(35, 18, 1, 12),
            new Layout(21, 17, 3, 16),
            new Layout(34, 19, 4, 8));

    public abstract CodedTile encode(Planes tile, Settings settings);

    public abstract TileDecoder decoder();

    /** Whether the encoder is ever given such tiles. The decoder must stand any layout. */
    public boolean takes(Layout layout) {
        return true;
    }

    /** One for each way in which the coder works. */
    public List<Settings> settings() {
        return List.of(Settings.DEFAULT);
    }

    /** Encodes, and checks that the decoder makes exactly what the encoder said it would. */
    public final CodedTile roundTrip(Planes tile, Settings settings) {
        Planes untouched = tile.copy();
        CodedTile coded = encode(tile, settings);
        assertThat(tile).isEqualTo(untouched);
        assertThat(decoder().decode(new ByteSource(coded.payload()), tile.layout(), Guide.NONE))
                .isEqualTo(coded.decoded());
        return coded;
    }

    @Test
    final void everySizeAndSampleTypeComesBackExactly() {
        for (Settings settings : settings()) {
            pictures()
                    .forEach(tile ->
                            assertThat(roundTrip(tile, settings).decoded()).isEqualTo(tile));
        }
    }

    @Test
    final void theBoundHoldsAndNoDataIsKept() {
        Random random = new Random(3);
        pictures().forEach(tile -> {
            int bound = 1 + random.nextInt(1 + tile.layout().maxValue() / 16);
            int present = tile.plane(0)[0];
            int noData = random.nextBoolean() ? present : present ^ 1;
            Settings settings =
                    settings().get(0).with(Option.MAX_ERROR, bound + 0.5).with(Option.NO_DATA, (double) noData);
            Planes decoded = roundTrip(tile, settings).decoded();
            assertInRange(decoded);
            int faults = 0;
            for (int c = 0; c < tile.channels(); c++) {
                for (int i = 0; i < tile.layout().pixels(); i++) {
                    int before = tile.plane(c)[i];
                    int after = decoded.plane(c)[i];
                    faults += Math.abs(after - before) > bound || (before == noData) != (after == noData) ? 1 : 0;
                }
            }
            assertThat(faults).as("faults in %s", tile).isZero();
        });
    }

    @Test
    final void aFlatTileTakesAFewBytes() {
        Layout layout = new Layout(200, 150, 1, 8);
        assertThat(roundTrip(TestPictures.flat(layout, 77), settings().get(0)).payload().length)
                .isLessThan(64);
    }

    @Test
    final void damagedPayloadsDecodeInRangeOrAreRefused() {
        Random random = new Random(7);
        for (Settings settings : settings()) {
            Layout layout = new Layout(23, 19, takes(new Layout(23, 19, 3, 8)) ? 3 : 1, 8);
            byte[] payload =
                    encode(TestPictures.scene(layout, 0.02, 6), settings).payload();
            for (int trial = 0; trial < 40; trial++) {
                byte[] damaged =
                        Arrays.copyOf(payload, trial % 3 == 0 ? 1 + random.nextInt(payload.length) : payload.length);
                damaged[random.nextInt(Math.min(damaged.length, 1 + trial))] ^= (byte) (1 + random.nextInt(255));
                assertInRangeOrRefused(damaged, layout);
            }
            LAYOUTS.forEach(other -> assertInRangeOrRefused(payload, other));
            assertInRangeOrRefused(payload, new Layout(9, 7, 2, 32, true));
            assertInRangeOrRefused(new byte[0], layout);
        }
    }

    private Stream<Planes> pictures() {
        return LAYOUTS.stream()
                .filter(this::takes)
                .flatMap(layout -> Stream.of(
                        TestPictures.scene(layout, 0.02, 1),
                        TestPictures.scene(layout, 0, 2),
                        TestPictures.noise(layout, 3),
                        TestPictures.flat(layout, layout.maxValue())));
    }

    private void assertInRangeOrRefused(byte[] payload, Layout layout) {
        try {
            Planes decoded = decoder().decode(new ByteSource(payload), layout, Guide.NONE);
            assertThat(decoded.layout()).isEqualTo(layout);
            assertInRange(decoded);
        } catch (BadDataException refused) {
            assertThat(refused).message().isNotBlank();
        }
    }

    private static void assertInRange(Planes planes) {
        int outside = ~planes.layout().maxValue();
        for (int c = 0; c < planes.channels(); c++) {
            assertThat(Arrays.stream(planes.plane(c)).allMatch(sample -> (sample & outside) == 0))
                    .isTrue();
        }
    }
}
