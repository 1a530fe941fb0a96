package org.intarsia.coder.photo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.intarsia.coder.photo.search.PhotoEncoder;
import org.intarsia.coder.ranks.RankedTile;
import org.intarsia.coder.ranks.search.Ranker;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.ExactCoderContract;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;

class PhotoCoderTest extends ExactCoderContract {
    @Override
    public CodedTile encode(Planes tile, Settings settings) {
        RankedTile ranked = Ranker.rank(tile, settings).orElseThrow();
        return new CodedTile(CoderId.PREDICTIVE, PhotoEncoder.encode(ranked, settings.effort()), ranked.samples());
    }

    @Override
    public TileDecoder decoder() {
        return new PhotoDecoder();
    }

    @Override
    public List<Settings> settings() {
        return Stream.of(5, 2, 6, 7, 9).map(Settings.DEFAULT::withEffort).toList();
    }

    @Test
    void gaussianNoiseOnASlopeCostsLittleMoreThanItsEntropy() {
        for (double deviation : new double[] {2, 300}) {
            Random random = new Random(1);
            Planes tile = new Planes(new Layout(128, 96, 1, 16));
            Arrays.setAll(
                    tile.plane(0), i -> 9000 + 3 * (i % 128) + (int) Math.round(deviation * random.nextGaussian()));
            double entropy = Math.log(deviation * Math.sqrt(2 * Math.PI * Math.E)) / Math.log(2);
            assertThat(bitsPerPixel(tile, Settings.DEFAULT)).isBetween(entropy, entropy + 0.35);
            assertThat(bitsPerPixel(tile, Settings.DEFAULT.withEffort(9))).isBetween(entropy, entropy + 0.25);
        }
    }

    @Test
    void channelsThatFollowAnotherAreNearlyFree() {
        Planes grey = TestPictures.scene(new Layout(96, 96, 1, 8), 0.05, 2);
        int[] negative =
                Arrays.stream(grey.plane(0)).map(sample -> 255 - sample).toArray();
        Planes colour = new Planes(grey.layout().withChannels(3), negative, grey.plane(0), grey.plane(0));
        assertThat(bitsPerPixel(colour, Settings.DEFAULT)).isLessThan(bitsPerPixel(grey, Settings.DEFAULT) + 0.3);
    }

    @Test
    void rowsWiderThanTheStatisticsComeBack() {
        Planes tile = TestPictures.scene(new Layout(4200, 3, 1, 8), 0.02, 3);
        assertThat(roundTrip(tile, Settings.DEFAULT).decoded()).isEqualTo(tile);
    }

    private double bitsPerPixel(Planes tile, Settings settings) {
        return 8.0 * roundTrip(tile, settings).payload().length / tile.layout().pixels();
    }
}
