package org.intarsia.coder.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.coder.fast.search.WaveEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class WaveModeTest extends FastCoderContract {
    private static final int WIDTH = 321;
    private static final Layout MAP = new Layout(WIDTH, 200, 1, 16);

    private final Random random = new Random(1);

    @Override
    Payload write(Planes tile, Settings settings) {
        return WaveEncoder.encode(Samples.of(tile), settings);
    }

    @Override
    public boolean takes(Layout layout) {
        return layout.channels() == 1 && layout.width() >= WaveModel.LEAST_WIDTH;
    }

    @Override
    public List<Settings> settings() {
        return List.of(Settings.DEFAULT.withEffort(3), Settings.DEFAULT.withEffort(2));
    }

    @Property(tries = 60, seed = "1")
    void aNeighbourIsThePixelThatLiesThere(
            @ForAll @IntRange(min = 2, max = 12) int width, @ForAll @IntRange(min = 1, max = 9) int height) {
        WavePlane plane = new WavePlane(height, WaveModel.MEMORY, 2);
        for (int wave = 0; wave < width + 2 * (height - 1); wave++) {
            int top = Math.max(0, (wave - width + 2) / 2);
            int bottom = Math.min(height, wave / 2 + 1);
            for (int y = top; y < bottom; y++) {
                int x = wave - 2 * y;
                plane.at(0, 0)[WavePlane.MARGIN + y] = y * width + x;
                for (int[] tap : WaveFilters.TAPS) {
                    if (y >= tap[1] && x + tap[0] >= 0 && x + tap[0] < width) {
                        assertThat(plane.at(tap[0], tap[1])[WavePlane.MARGIN + y])
                                .isEqualTo((y - tap[1]) * width + x + tap[0]);
                    }
                }
            }
            plane.advance(WavePlane.MARGIN + top, WavePlane.MARGIN + bottom);
        }
    }

    @Test
    void twoBitsOfNoiseOnSteepPlanesCostLittleMore() {
        int[] cells = TestPictures.cells(WIDTH, MAP.height(), 5, 1);
        Planes map = new Planes(MAP);
        Arrays.setAll(map.plane(0), i -> 500 + 3000 * cells[i] + 3 * (i % WIDTH) + 2 * (i / WIDTH) + random.nextInt(4));

        assertThat(bitsPerPixel(map, 3)).isBetween(2.0, 2.7).isLessThan(bitsPerPixel(map, 2));
    }

    @Test
    void randomHolesInAWallCostLittleMoreThanTheirEntropy() {
        Planes map = new Planes(MAP);
        Arrays.setAll(map.plane(0), i -> random.nextBoolean() ? 65535 : 9000);
        byte[] payload = roundTrip(map, Settings.DEFAULT.with(Settings.Option.NO_DATA, 65535))
                .payload();

        assertThat(8.0 * payload.length / MAP.pixels()).isBetween(0.99, 1.15);
    }

    @Test
    void aLevelThatStraysBetweenPeaksCostsLittleWhenItIsAPeak() {
        // Nine pixels in ten are the peak below or above a ramp, which is one bit; the tenth takes six more.
        Planes map = new Planes(MAP);
        Arrays.setAll(
                map.plane(0),
                i -> 1000
                        + 32 * (i % WIDTH / 20)
                        + (random.nextInt(10) == 0 ? random.nextInt(32) : 32 * random.nextInt(2)));

        assertThat(bitsPerPixel(map, 3)).isBetween(1.8, 2.9);
    }

    @Test
    void rareJumpsAcrossTheWholeRangeComeBackAndSpareTheFlatPixels() {
        Planes map = TestPictures.noise(new Layout(400, 330, 1, 16), 1);
        assertThat(bitsPerPixel(map, 3)).isLessThan(17);

        Arrays.setAll(map.plane(0), i -> i % 1013 == 0 ? 1 + random.nextInt(65535) : 30000);
        assertThat(bitsPerPixel(map, 3)).isLessThan(0.08);
    }
}
