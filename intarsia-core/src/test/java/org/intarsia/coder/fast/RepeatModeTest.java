package org.intarsia.coder.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intarsia.coder.fast.search.RepeatEncoder;
import org.intarsia.coder.ranks.search.Ranker;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class RepeatModeTest extends FastCoderContract {
    @Override
    Payload write(Planes tile, Settings settings) {
        return RepeatEncoder.encode(
                Samples.of(Ranker.rank(tile, settings).orElseThrow().samples()), settings.effort() > 1);
    }

    @Override
    public boolean takes(Layout layout) {
        return RepeatEncoder.takes(layout);
    }

    @Override
    public List<Settings> settings() {
        return List.of(Settings.DEFAULT.withEffort(1), Settings.DEFAULT.withEffort(2));
    }

    @Test
    void aGlyphThatRecursIsPaidForOnce() {
        Layout layout = new Layout(320, 160, 3, 8);
        Planes glyphs = TestPictures.noise(new Layout(8, 4 * 16, 3, 8), 1);
        int[] text = new Random(2).ints(400, 0, 4).toArray();
        Planes page = new Planes(layout);
        for (int c = 0; c < 3; c++) {
            int[] font = glyphs.plane(c);
            Arrays.setAll(
                    page.plane(c), i -> font[text[i / 320 / 16 * 40 + i % 320 / 8] * 128 + i / 320 % 16 * 8 + i % 8]);
        }

        // Four glyphs of noise are a hundredth of the page, or 0.24 bits for each pixel; each of their rows takes a
        // step.
        assertThat(bitsPerPixel(page, 1)).isBetween(0.24, 1.3);
    }

    @Property(tries = 200, seed = "1")
    void fewColoursInAnyShapeComeBack(@ForAll long seed) {
        Random random = new Random(seed);
        Layout layout = new Layout(
                1 + random.nextInt(30), 1 + random.nextInt(30), 1 + random.nextInt(4), 1 + random.nextInt(8));
        Planes palette = TestPictures.noise(layout.withSize(3, 1), seed);
        int[] indices = random.ints(layout.pixels(), 0, 3).toArray();
        Planes tile = new Planes(layout);
        for (int c = 0; c < layout.channels(); c++) {
            int[] colours = palette.plane(c);
            Arrays.setAll(tile.plane(c), i -> colours[indices[i]]);
        }

        assertThat(roundTrip(tile, Settings.DEFAULT).decoded()).isEqualTo(tile);
    }

    @Test
    void theWidestAndTheTallestTilesComeBack() {
        for (Layout layout : new Layout[] {new Layout(1 << 16, 3, 1, 8), new Layout(1, 1 << 16, 1, 8)}) {
            int[] period = new Random(3).ints(layout.pixels() / 2 - 5, 0, 256).toArray();
            Planes tile = new Planes(layout);
            Arrays.setAll(tile.plane(0), i -> period[i % period.length]);

            assertThat(bitsPerPixel(tile, 1)).isBetween(3.9, 4.3);
        }
    }
}
