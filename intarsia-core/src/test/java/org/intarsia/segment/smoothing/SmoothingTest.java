package org.intarsia.segment.smoothing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intarsia.region.Regions;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class SmoothingTest {
    private static final int WIDTH = 60;
    private static final int HEIGHT = 30;
    private static final MoveErrors FREE = (x, y, from, to) -> 0.01;

    @Test
    void rasterLinesHaveNoBreaksAndBumpsAndCornersDo() {
        assertThat(breaks("EEESEEESEEES")).isZero();
        assertThat(breaks("ESESESES")).isZero();
        assertThat(breaks("EEESSS")).isOne();
        assertThat(breaks("EEESESSS")).isOne();
        assertThat(breaks("EENESEE")).isOne();
    }

    @Test
    void aBumpIsPeeledUnlessItsPixelsMatter() {
        int[] labels = new int[WIDTH * HEIGHT];
        Arrays.fill(labels, 10 * WIDTH, labels.length, 1);
        Regions level = Regions.of(WIDTH, HEIGHT, labels);
        Arrays.fill(labels, 9 * WIDTH + 20, 9 * WIDTH + 24, 1);
        Arrays.fill(labels, 8 * WIDTH + 20, 8 * WIDTH + 24, 1);
        Regions bumpy = Regions.of(WIDTH, HEIGHT, labels);
        assertThat(smoothed(bumpy, FREE)).isEqualTo(level);
        assertThat(smoothed(bumpy, (x, y, from, to) -> 100)).isEqualTo(bumpy);
    }

    @Test
    void routingFindsTheLineThatThePixelsAskFor() {
        int[] truth = new int[WIDTH * HEIGHT];
        Arrays.setAll(truth, i -> i / WIDTH > 5 + i % WIDTH / 4 ? 1 : 0);
        int[] wobbles = new Random(1).ints(WIDTH, -2, 3).toArray();
        wobbles[0] = 0;
        wobbles[WIDTH - 1] = 0;
        int[] labels = new int[truth.length];
        Arrays.setAll(labels, i -> i / WIDTH > 5 + i % WIDTH / 4 + wobbles[i % WIDTH] ? 1 : 0);
        EditablePartition canvas = new EditablePartition(Regions.of(WIDTH, HEIGHT, labels));
        new ContourRouter(canvas, (x, y, from, to) -> truth[y * WIDTH + x] == to ? -20 : 20, 1, 4).route();
        assertThat(canvas.ids()).isEqualTo(truth);
    }

    @Property(tries = 20, seed = "7")
    void everyRegionSurvivesInOnePieceWhateverThePixelsAsk(@ForAll long seed) {
        int[] labels = TestPictures.cells(WIDTH, HEIGHT, 12, seed);
        Random random = new Random(seed);
        random.ints(300, 0, labels.length - 3).forEach(i -> labels[i] = labels[i + 3]);
        Regions regions = Regions.of(WIDTH, HEIGHT, labels);
        MoveErrors whims = (x, y, from, to) -> 4 * random.nextGaussian() - 1;
        EditablePartition canvas = new EditablePartition(regions);
        new BreakPeeler(canvas, whims, 1).smooth();
        new ContourRouter(canvas, whims, 1, 4).route();
        assertThat(canvas.toRegions()).isNotEqualTo(regions);
        assertThat(canvas.toRegions().count()).isEqualTo(regions.count());
        assertThat(Arrays.stream(canvas.ids()).distinct().count()).isEqualTo(regions.count());
    }

    private static Regions smoothed(Regions regions, MoveErrors errors) {
        EditablePartition canvas = new EditablePartition(regions);
        new BreakPeeler(canvas, errors, 1).smooth();
        return canvas.toRegions();
    }

    private static int breaks(String path) {
        byte[] headings = new byte[path.length()];
        for (int i = 0; i < headings.length; i++) {
            headings[i] = (byte) "ESWN".indexOf(path.charAt(i));
        }
        return BreakPeeler.countBreaks(headings, 0, headings.length);
    }
}
