package org.intarsia.segment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.segment.Segmenters.Kind;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SegmentersTest {
    private static final int SIDE = 144;
    private static final int CELLS = 6;
    private static final int[] SHADES = {50, 140, 80, 200, 110, 170};

    /** A found contour matches a true one this many pixels away. */
    private static final int SLACK = 2;

    @ParameterizedTest
    @EnumSource
    void coversEveryPictureWithConnectedRegionsAndRepeatsItself(Kind kind) {
        for (Layout layout : List.of(
                new Layout(1, 1, 1, 8),
                new Layout(1, 40, 3, 8),
                new Layout(37, 1, 1, 16),
                new Layout(19, 23, 1, 1),
                new Layout(70, 35, 3, 12))) {
            for (Planes planes : List.of(TestPictures.scene(layout, 0.05, 1), TestPictures.noise(layout, 2))) {
                Settings settings = with(kind).with(Option.MAJORITY, 3);
                Regions regions = Segmenters.segment(planes, settings);
                assertThat(regions.ids()).hasSize(layout.pixels());
                assertThat(Regions.of(layout.width(), layout.height(), regions.ids()))
                        .isEqualTo(regions);
                assertThat(Segmenters.segment(planes.copy(), settings)).isEqualTo(regions);
            }
            assertThat(Segmenters.segment(
                                    TestPictures.flat(layout, 1), with(kind).with(Option.REGIONS, 5))
                            .count())
                    .isOne();
        }
    }

    @ParameterizedTest
    @EnumSource
    void makesAsManyRegionsAsWanted(Kind kind) {
        Planes scene = TestPictures.scene(new Layout(64, 48, 3, 8), 0.04, 3);
        for (int wanted : new int[] {1, 3, 40, 300}) {
            Settings settings = with(kind).with(Option.REGIONS, wanted);
            assertThat(Segmenters.segment(scene, settings).count()).isEqualTo(wanted);
            assertThat(Segmenters.segment(scene, settings.with(Option.MAJORITY, 5))
                            .count())
                    .isBetween(1, wanted);
        }
    }

    @ParameterizedTest
    @EnumSource
    void findsTheContoursOfNoisyCells(Kind kind) {
        for (int seed = 1; seed <= 3; seed++) {
            int[] truth = TestPictures.cells(SIDE, SIDE, CELLS, seed);
            Random random = new Random(seed);
            Planes scene = paint(seed == 2 ? 3 : 1, i -> SHADES[truth[i]] + 5 * random.nextGaussian());
            Settings settings = kind == Kind.MERGE ? with(kind).with(Option.REGIONS, CELLS) : with(kind);
            assertMatches(Segmenters.segment(scene, settings), truth, 0.95, 0.9);
        }
    }

    @ParameterizedTest
    @EnumSource
    void findsContoursThatOnlyColourShows(Kind kind) {
        int[] truth = TestPictures.cells(SIDE, SIDE, CELLS, 4);
        Random random = new Random(4);
        Planes scene = paint(3, i -> 125 + 3 * random.nextGaussian());
        for (int i = 0; i < truth.length; i++) {
            scene.plane(0)[i] += SHADES[truth[i]] - 125;
            scene.plane(2)[i] -= SHADES[truth[i]] - 125;
        }
        assertMatches(Segmenters.segment(scene, with(kind).with(Option.REGIONS, CELLS)), truth, 0.95, 0.95);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MERGE")
    void findsTheContoursOfTexturedCells(Kind kind) {
        int[] truth = TestPictures.cells(SIDE, SIDE, CELLS, 5);
        Random random = new Random(5);
        Planes scene = paint(1, i -> SHADES[truth[i]] + 10 * weave(i) * (truth[i] % 2) + 2 * random.nextGaussian());
        assertMatches(Segmenters.segment(scene, with(kind).with(Option.REGIONS, CELLS)), truth, 0.9, 0.9);
    }

    @ParameterizedTest
    @EnumSource(names = {"ACTIVITY", "JSEG"})
    void keepsATexturedRegionWhole(Kind kind) {
        int[] disc = IntStream.range(0, SIDE * SIDE)
                .map(i -> Math.hypot(i % SIDE - 70, Math.floorDiv(i, SIDE) - 75) < 45 ? 1 : 0)
                .toArray();
        Random random = new Random(6);
        Planes scene = paint(1, i -> (disc[i] == 0 ? 50 : 170 + 50 * weave(i)) + 2 * random.nextGaussian());
        Regions regions = Segmenters.segment(scene, with(kind));
        int centre = regions.ids()[75 * SIDE + 70];
        assertThat(IntStream.range(0, disc.length)
                        .filter(i -> disc[i] == 1 && regions.ids()[i] == centre)
                        .count())
                .isGreaterThan(Arrays.stream(disc).sum() * 95L / 100);
        assertMatches(regions, disc, 0.9, 0.8);
        assertThat(Segmenters.segment(scene, with(Kind.SPLIT_MERGE)).count()).isGreaterThan(10 * regions.count());
    }

    @Test
    void activityRefinesAStepTooSoftForItsFirstPass() {
        // Ten levels make an activity of 30, which is flat. Three such steps make the one region uneven.
        int[] truth = IntStream.range(0, SIDE * SIDE).map(i -> i % SIDE / 36).toArray();
        Planes stairs = paint(1, i -> 100 + 10 * truth[i]);
        assertMatches(Segmenters.segment(stairs, with(Kind.ACTIVITY)), truth, 0.99, 0.99);
    }

    private static double weave(int pixel) {
        int x = pixel % SIDE;
        int y = pixel / SIDE;
        return Math.sin(0.55 * x + 0.2 * y) * Math.sin(0.5 * y - 0.15 * x) > 0 ? 1 : -1;
    }

    private static Settings with(Kind kind) {
        return Settings.DEFAULT.with(Kind.OPTION, kind);
    }

    private static Planes paint(int channels, IntToDoubleFunction shade) {
        Planes planes = new Planes(new Layout(SIDE, SIDE, channels, 8));
        for (int c = 0; c < channels; c++) {
            Arrays.setAll(planes.plane(c), i -> (int) Math.round(Math.max(0, Math.min(255, shade.applyAsDouble(i)))));
        }
        return planes;
    }

    private static void assertMatches(Regions found, int[] truth, double recall, double precision) {
        assertThat(shareNear(truth, found.ids())).as("recall").isGreaterThanOrEqualTo(recall);
        assertThat(shareNear(found.ids(), truth)).as("precision").isGreaterThanOrEqualTo(precision);
    }

    /** The share of one map's contour pixels that have one of the other's nearby. */
    private static double shareNear(int[] labels, int[] others) {
        int span = 2 * SLACK + 1;
        return IntStream.range(0, labels.length)
                .filter(i -> onContour(labels, i % SIDE, i / SIDE))
                .map(i -> IntStream.range(0, span * span)
                                .anyMatch(k ->
                                        onContour(others, i % SIDE + k % span - SLACK, i / SIDE + k / span - SLACK))
                        ? 1
                        : 0)
                .average()
                .orElse(0);
    }

    private static boolean onContour(int[] labels, int x, int y) {
        int i = y * SIDE + x;
        return x > 0 && y > 0 && x < SIDE && y < SIDE && (labels[i] != labels[i - 1] || labels[i] != labels[i - SIDE]);
    }
}
