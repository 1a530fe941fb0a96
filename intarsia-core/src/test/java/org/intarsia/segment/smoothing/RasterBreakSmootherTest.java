package org.intarsia.segment.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intarsia.region.Regions;
import org.intarsia.surface.Signal;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RasterBreakSmootherTest {
    private static final int WIDTH = 40;
    private static final int HEIGHT = 30;
    private static final MoveErrors NO_VETO = (x, y, from, to) -> 0;

    /** Ausbeck's table 5.3 and the interference of 5.9. The capitals are the move set; -1 is a move that is barred. */
    @ParameterizedTest
    @CsvSource({
        "shallow bump, ...../.AAA./aaaaa, 1",
        "mixed bump, ...../.AAA./.aaaa, 1.5",
        "tall bump, ...../.AAA./.aaa., 2",
        "tower, .../.A./aaa, 2",
        "corner, .../.Aa/.aa, 0.5",
        "long corner, ..../..Aa/.Aaa/.aaa, 0.5",
        "subtractive end, ...../bAAA./baaa., 1",
        "two subtractive ends, ...../bAAAc/baaac, 0",
        "splitting, ..bbb/.AAA./aaaaa, -1",
        "opposition, b../.Aa/.aa, -1",
        "broken hull, ...../.AAA./aabaa, -1",
        "raster line, ...../..Aaa/aaaaa, -1",
    })
    void aMarkerSavesWhatHisTableSaysWhicheverWayItFaces(String name, String drawing, double saving) {
        String[] rows = drawing.split("/", -1);
        for (int quarter = 0; quarter < 4; quarter++, rows = turned(rows)) {
            String pixels = String.join("", rows);
            int width = rows[0].length();
            int[] labels = pixels.chars().map(Character::toLowerCase).toArray();
            int[] marked = IntStream.range(0, labels.length)
                    .filter(i -> pixels.charAt(i) == 'A')
                    .toArray();

            assertThat(moveSets(new EditablePartition(Regions.of(width, rows.length, labels))))
                    .as(name)
                    .filteredOn(set -> Arrays.equals(pixelsOf(set, width), marked))
                    .filteredOn(set -> receiverIsTheBackground(set, pixels, width, labels))
                    .map(MoveSet::saving)
                    .isEqualTo(saving < 0 ? List.of() : List.of(saving));
        }
    }

    /** The bump's 2 pixels of 10 would join 10 of 0: an error of 2 * 10 / 12 * 10², for a length of 1. */
    @Test
    void aBumpGoesExactlyWhenAlphaOutweighsTheErrorOfTheNewFits() {
        int[] labels = ("......" + "..aa.." + "aaaaaa").chars().toArray();
        Regions regions = Regions.of(6, 3, labels);
        float[] values = new float[labels.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = labels[i] == 'a' ? 10 : 0;
        }
        Signal signal = new Signal(6, 3, new float[][] {values}, null);

        assertThat(moves(signal, regions, NO_VETO, 166.6)).isZero();
        assertThat(moves(signal, regions, NO_VETO, 166.7)).isOne();
        assertThat(moves(signal, regions, (x, y, from, to) -> Double.POSITIVE_INFINITY, 1e6))
                .isZero();
    }

    @Property(tries = 30, seed = "3")
    void itEndsWhereNoMovePaysAndKeepsEveryRegionWhole(@ForAll long seed) {
        Random random = new Random(seed);
        int[] labels = TestPictures.cells(WIDTH, HEIGHT, 8, seed);
        float[] values = new float[labels.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (labels[i] * 37 % 100 + 20 * random.nextGaussian());
        }
        random.ints(200, 0, labels.length - 2).forEach(i -> labels[i] = labels[i + 2]);
        Regions regions = Regions.of(WIDTH, HEIGHT, labels);
        Signal signal = new Signal(WIDTH, HEIGHT, new float[][] {values}, null);
        double alpha = 1 << random.nextInt(14);
        EditablePartition canvas = new EditablePartition(regions);
        LiveFits fits = new LiveFits(signal, regions, 0, 0);

        assertThat(new RasterBreakSmoother(canvas, fits, NO_VETO, alpha).smooth())
                .isPositive();

        double error = errorAboutMeans(values, canvas.ids());
        assertThat(fits.total()).isCloseTo(error, within(1e-3));
        assertThat(canvas.toRegions().count()).isEqualTo(regions.count());
        assertThat(Arrays.stream(canvas.ids()).distinct().count()).isEqualTo(regions.count());
        for (MoveSet set : moveSets(canvas)) {
            int[] moved = canvas.ids().clone();
            Arrays.stream(pixelsOf(set, WIDTH)).forEach(pixel -> moved[pixel] = set.to());
            assertThat(errorAboutMeans(values, moved) - error).isGreaterThan(alpha * set.saving() - 0.01);
        }
    }

    private static int moves(Signal signal, Regions regions, MoveErrors veto, double alpha) {
        return new RasterBreakSmoother(new EditablePartition(regions), new LiveFits(signal, regions, 0, 0), veto, alpha)
                .smooth();
    }

    private static boolean receiverIsTheBackground(MoveSet set, String pixels, int width, int[] labels) {
        return Regions.of(width, labels.length / width, labels).ids()[pixels.indexOf('.')] == set.to();
    }

    private static List<MoveSet> moveSets(EditablePartition map) {
        List<MoveSet> sets = new ArrayList<>();
        for (int i = 0; i < 4 * map.ids().length; i++) {
            int x = i / 4 % map.width();
            int y = i / 4 / map.width();
            Stream.of(MoveSet.bump(map, x, y, i % 4), MoveSet.corner(map, x, y, i % 4))
                    .filter(Objects::nonNull)
                    .forEach(sets::add);
        }
        return sets;
    }

    private static int[] pixelsOf(MoveSet set, int width) {
        return IntStream.range(0, set.length())
                .map(i -> set.y(i) * width + set.x(i))
                .sorted()
                .toArray();
    }

    private static String[] turned(String[] rows) {
        String[] turned = new String[rows[0].length()];
        Arrays.setAll(turned, x -> Stream.of(rows).reduce("", (below, row) -> row.charAt(x) + below));
        return turned;
    }

    private static double errorAboutMeans(float[] values, int[] ids) {
        double[] sums = new double[ids.length];
        int[] counts = new int[ids.length];
        for (int i = 0; i < ids.length; i++) {
            sums[ids[i]] += values[i];
            counts[ids[i]]++;
        }
        double error = 0;
        for (int i = 0; i < ids.length; i++) {
            double miss = values[i] - sums[ids[i]] / counts[ids[i]];
            error += miss * miss;
        }
        return error;
    }
}
