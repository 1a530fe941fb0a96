package org.intarsia.coder.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.intarsia.coder.fast.search.MedianEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;
import org.junit.jupiter.api.Test;

class MedianModeTest extends FastCoderContract {
    private static final int WIDTH = 322;

    private final Random random = new Random(1);

    @Override
    Payload write(Planes tile, Settings settings) {
        return MedianEncoder.encode(Samples.of(tile), settings);
    }

    @Override
    public boolean takes(Layout layout) {
        return layout.channels() == 1;
    }

    @Test
    void randomHolesInAWallCostTheirOwnEntropyAndEmptyRowsNothing() {
        Planes map = new Planes(new Layout(WIDTH, 200, 1, 16));
        Arrays.setAll(map.plane(0), i -> i < 100 * WIDTH || random.nextBoolean() ? 0 : 9000);
        CodedTile coded = roundTrip(map, Settings.DEFAULT.with(Settings.Option.NO_DATA, 0));

        assertThat(coded.decoded()).isEqualTo(map);
        assertThat(8.0 * coded.payload().length / (100 * WIDTH)).isBetween(0.99, 1.05);
    }

    @Test
    void everyValueOfSixteenBitsAndEveryJumpComeBack() {
        Planes map = new Planes(new Layout(512, 256, 1, 16));
        Arrays.setAll(map.plane(0), i -> (i / 2 + (i % 2 << 15)) & 0xFFFF);

        assertThat(bitsPerPixel(map, 1)).isLessThan(17);
    }
}
