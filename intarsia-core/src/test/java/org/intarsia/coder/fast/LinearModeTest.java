package org.intarsia.coder.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.intarsia.coder.fast.search.LinearEncoder;
import org.intarsia.coder.ranks.search.Ranker;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class LinearModeTest extends FastCoderContract {
    private static final int SIDE = 192;

    private final Random random = new Random(1);

    @Override
    Payload write(Planes tile, Settings settings) {
        return LinearEncoder.encode(Ranker.rank(tile, settings).orElseThrow(), settings.effort());
    }

    @Override
    public List<Settings> settings() {
        return List.of(Settings.DEFAULT.withEffort(1), Settings.DEFAULT.withEffort(3));
    }

    @Test
    void channelsThatShareTheirNoiseCostItOnce() {
        Planes tile = new Planes(new Layout(SIDE, SIDE, 3, 8));
        Arrays.setAll(tile.plane(1), i -> 100 + random.nextInt(64));
        Arrays.setAll(tile.plane(0), i -> tile.plane(1)[i] + 20);
        Arrays.setAll(tile.plane(2), i -> tile.plane(1)[i] - 30);

        assertThat(bitsPerPixel(tile, 1)).isBetween(6.0, 6.3);
    }

    @Test
    void classesFindStripesThatRunDifferentWays() {
        int[] stripes = random.ints(5 * SIDE, 0, 256).toArray();
        Planes tile = new Planes(new Layout(SIDE, SIDE, 1, 8));
        // No one filter of this size follows four directions at once.
        Arrays.setAll(tile.plane(0), i -> stripes[2 * SIDE + i % SIDE + (i / SIDE / 48 - 1) * (i / SIDE % 48)]);

        assertThat(bitsPerPixel(tile, 3)).isLessThan(2);
    }

    @Test
    void manyClassesSurviveOddSidesAndFullRangeNoise() {
        assertThat(bitsPerPixel(TestPictures.noise(new Layout(203, 181, 2, 16), 1), 3))
                .isBetween(32.0, 33.0);
    }
}
