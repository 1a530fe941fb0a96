package org.intarsia.coder.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.intarsia.coder.ranks.RankedTile;
import org.intarsia.coder.ranks.search.Ranker;
import org.intarsia.coder.screen.search.ScreenEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.ExactCoderContract;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;

class ScreenCoderTest extends ExactCoderContract {
    @Override
    public CodedTile encode(Planes tile, Settings settings) {
        RankedTile ranked = Ranker.rank(tile, settings).orElseThrow();
        return new CodedTile(CoderId.SCREEN, ScreenEncoder.encode(ranked, settings.effort()), ranked.samples());
    }

    @Override
    public TileDecoder decoder() {
        return new ScreenDecoder();
    }

    @Override
    public List<Settings> settings() {
        return Stream.of(5, 2, 9).map(Settings.DEFAULT::withEffort).toList();
    }

    @Test
    void aRepeatedPatchIsPaidForOnce() {
        Planes patch = TestPictures.noise(new Layout(20, 20, 3, 8), 1);
        Planes tile = new Planes(new Layout(120, 100, 3, 8));
        for (int c = 0; c < 3; c++) {
            int[] source = patch.plane(c);
            Arrays.setAll(tile.plane(c), i -> source[i / 120 % 20 * 20 + i % 20]);
        }
        assertThat(roundTrip(tile, Settings.DEFAULT).payload().length).isBetween(1200, 1500);
    }

    @Test
    void sixteenColoursAtRandomCostAboutFourBitsEach() {
        Planes palette = TestPictures.noise(new Layout(16, 1, 4, 16), 2);
        int[] indices = new Random(3).ints(100 * 80, 0, 16).toArray();
        Planes tile = new Planes(new Layout(100, 80, 4, 16));
        for (int c = 0; c < 4; c++) {
            int[] values = palette.plane(c);
            Arrays.setAll(tile.plane(c), i -> values[indices[i]]);
        }
        assertThat(8.0 * roundTrip(tile, Settings.DEFAULT).payload().length / indices.length)
                .isBetween(4.0, 4.6);
    }
}
