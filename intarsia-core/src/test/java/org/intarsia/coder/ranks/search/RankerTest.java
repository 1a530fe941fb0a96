package org.intarsia.coder.ranks.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.intarsia.coder.ranks.Keys;
import org.intarsia.coder.ranks.RankedTile;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class RankerTest {
    private static RankedTile rank(Settings settings, int... samples) {
        return Ranker.rank(new Planes(new Layout(samples.length, 1, 1, 16), samples), settings)
                .orElseThrow();
    }

    @Test
    void valuesOnALatticeAreRankedByTheirPlaceOnIt() {
        assertThat(rank(Settings.DEFAULT, 257, 514, 1285, 0).ranks().planes()[0])
                .containsExactly(1, 2, 5, 0);
    }

    @Test
    void valuesThatAreNeverUsedAreSkipped() {
        int[] values = {3, 10, 500, 501, 9000};
        int[] samples = IntStream.range(0, 500).map(i -> values[i % 5]).toArray();
        assertThat(rank(Settings.DEFAULT, samples).ranks().planes()[0]).startsWith(0, 1, 2, 3, 4);
    }

    @Test
    void aBoundMergesFullRunsAroundTheCommonestValueButNotNoData() {
        Settings settings = Settings.DEFAULT.with(Option.MAX_ERROR, 1).with(Option.NO_DATA, 5);
        assertThat(rank(settings, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 9, 10, 11)
                        .samples()
                        .plane(0))
                .containsExactly(0, 0, 3, 3, 3, 5, 6, 6, 9, 9, 9, 9, 11);
    }

    @Test
    void alphaIsExactUnderABound() {
        Planes tile = TestPictures.noise(new Layout(30, 30, 2, 8), 1);
        Planes kept = Ranker.rank(tile, Settings.DEFAULT.with(Option.MAX_ERROR, 9))
                .orElseThrow()
                .samples();
        assertThat(kept.plane(1)).isEqualTo(tile.plane(1));
        assertThat(Arrays.stream(kept.plane(0)).distinct().count()).isLessThan(17);
    }

    @Test
    void keysSortAsFloatsDo() {
        Layout floats = new Layout(1, 1, 1, 32, true);
        assertThat(IntStream.of(0xFF800000, 0xC0000000, 0x80000001, 0x80000000, 0, 1, 0x3F800000, 0x7F800000)
                        .map(bits -> Keys.flip(bits, floats))
                        .toArray())
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
