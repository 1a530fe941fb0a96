package org.intarsia.coder.fastdepth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.intarsia.coder.depth.DepthCoderContract;
import org.intarsia.coder.fastdepth.search.FastDepthEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;

class FastDepthCoderTest extends DepthCoderContract {
    @Override
    public CodedTile encode(Planes tile, Settings settings) {
        return FastDepthEncoder.encode(tile, settings);
    }

    @Override
    public TileDecoder decoder() {
        return new FastDepthDecoder();
    }

    @Override
    public List<Settings> settings() {
        return List.of(Settings.DEFAULT, Settings.DEFAULT.withEffort(3));
    }

    @Override
    public double mostBitsOnNoisyPlanes() {
        return 3.3;
    }

    @Override
    public double mostBitsAmongHoles() {
        return 1.7;
    }

    @Test
    void jumpsAcrossTheWholeRangeComeBack() {
        Layout layout = new Layout(400, 330, 1, 16);
        Planes map = TestPictures.noise(layout, 1);
        // Half is calm but for spikes, so that the longest distances meet the smallest unit.
        for (int i = 0; i < layout.pixels() / 2; i++) {
            map.plane(0)[i] = i % 1013 == 0 ? 65535 : i % 2027 == 0 ? 40000 : 1;
        }

        for (Settings settings : settings()) {
            assertThat(roundTrip(map, settings).decoded()).isEqualTo(map);
        }
    }

    @Test
    void commonLevelsAmongRareOnesCostLittleMoreThanTheirOwnEntropy() {
        Random random = new Random(2);
        Planes map = new Planes(new Layout(200, 200, 1, 16));
        Arrays.setAll(map.plane(0), i -> 1000 + (i % 50 == 0 ? random.nextInt(256) : 16 * random.nextInt(16)));

        // Four bits choose a common level; spelling it among all 256 would take eight.
        assertThat(8.0 * roundTrip(map, Settings.DEFAULT).payload().length / 40000)
                .isBetween(4.0, 5.0);
    }
}
