package org.intarsia.coder.ranks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.intarsia.coder.photo.PhotoDecoder;
import org.intarsia.coder.photo.search.PhotoEncoder;
import org.intarsia.coder.ranks.search.Ranker;
import org.intarsia.coder.screen.ScreenDecoder;
import org.intarsia.coder.screen.search.ScreenEncoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;
import org.junit.jupiter.api.Test;

class BitMeterTest {
    private static final Layout LAYOUT = new Layout(43, 50, 1, 8);
    private static final int FLAT_ROWS = 24;

    @Test
    void theBitsAreFoundWhereTheNoiseIs() {
        Planes tile = TestPictures.noise(LAYOUT, 1);
        Arrays.fill(tile.plane(0), 0, FLAT_ROWS * LAYOUT.width(), 0);
        RankedTile ranked = Ranker.rank(tile, Settings.DEFAULT).orElseThrow();
        check(new PhotoDecoder(), PhotoEncoder.encode(ranked, 5));
        check(new ScreenDecoder(), ScreenEncoder.encode(ranked, 5));
    }

    private static void check(TileDecoder decoder, byte[] payload) {
        Halves halves = new Halves();
        decoder.describe(new ByteSource(payload), LAYOUT, Guide.NONE, halves);
        assertThat(halves.bits[0]).isLessThan(100);
        assertThat(halves.bits[1]).isCloseTo(8.0 * payload.length, within(200.0));
    }

    private static final class Halves implements TileReport {
        final double[] bits = new double[2];

        @Override
        public boolean wantsSpending() {
            return true;
        }

        @Override
        public void spend(Area area, double spent) {
            bits[area.y() < FLAT_ROWS ? 0 : 1] += spent;
        }

        @Override
        public void layer(Layer layer, int bytes) {}

        @Override
        public void choice(String what, String chosen) {}

        @Override
        public void regions(Regions regions) {}

        @Override
        public void label(long value, int area) {}
    }
}
