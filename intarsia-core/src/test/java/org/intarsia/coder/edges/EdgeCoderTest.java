package org.intarsia.coder.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.intarsia.coder.edges.search.EdgeEncoder;
import org.intarsia.contour.crack.GridLines;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.region.RunTable;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.ExactCoderContract;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;

class EdgeCoderTest extends ExactCoderContract {
    private static final int SIDE = 96;

    @Override
    public CodedTile encode(Planes tile, Settings settings) {
        return new CodedTile(
                CoderId.EDGES, EdgeEncoder.encode(Samples.of(tile), settings).bytes(), tile);
    }

    @Override
    public TileDecoder decoder() {
        return new EdgeDecoder();
    }

    @Override
    public List<Settings> settings() {
        return List.of(Settings.DEFAULT, Settings.DEFAULT.withEffort(2));
    }

    @Test
    void wideSamplesComeBack() {
        roundTrip(TestPictures.noise(new Layout(9, 8, 4, 32, true), 1), Settings.DEFAULT);
        roundTrip(TestPictures.noise(new Layout(9, 8, 1, 32), 2), Settings.DEFAULT.withFrames(4));
    }

    /** Few labels on few pixels meet in every way that runs can: at corners, in forks, and at the frame. */
    @Test
    void smallRandomStacksComeBack() {
        Random random = new Random(5);
        for (int trial = 0; trial < 1500; trial++) {
            int width = 1 + random.nextInt(12);
            int frames = 1 + random.nextInt(4);
            int[] labels = new int[width * frames * (1 + random.nextInt(5))];
            int count = 2 + random.nextInt(trial % 8 == 0 ? 60 : 3);
            Arrays.setAll(labels, at -> at > 0 && random.nextBoolean() ? labels[at - 1] : random.nextInt(count));
            Planes tile = new Planes(new Layout(width, labels.length / width, 1, 8), labels);
            roundTrip(tile, Settings.DEFAULT.withEffort(trial % 10 == 0 ? 9 : 2).withFrames(frames));
        }
    }

    /** Windows tell labels apart by 8 bits alone, and only 32 candidates are ever offered. */
    @Test
    void stacksOfManyLabelsComeBackAtEveryEffort() {
        Random random = new Random(9);
        int[] seeds = random.ints(3 * 600, 0, 32).toArray();
        int[] labels = new int[32 * 32 * 16];
        Arrays.setAll(labels, at -> nearestSeed(seeds, at % 32, at / 32 % 32, at / 1024 * 2));
        assertThat(Arrays.stream(labels).distinct()).hasSizeGreaterThan(512);
        for (int effort = 1; effort <= 9; effort++) {
            labels[random.nextInt(labels.length)] = random.nextInt(600);
            roundTrip(
                    new Planes(new Layout(32, 32 * 16, 1, 10), labels),
                    Settings.DEFAULT.withEffort(effort).withFrames(16));
        }
    }

    @Test
    void anyBytesDecodeOrAreRefusedAsAStack() {
        Layout layout = new Layout(17, 36, 1, 8);
        Random random = new Random(10);
        for (int trial = 0; trial < 150; trial++) {
            ArithmeticEncoder encoder = new ArithmeticEncoder();
            new EdgeHeader(trial % 10, GridLines.all(17), GridLines.all(9), GridLines.all(4)).code(encoder, layout);
            random.ints(random.nextInt(2000), 0, 2).forEach(encoder::codeEven);
            assertDecodesOrIsRefused(encoder.finish(), layout);
        }
    }

    @Test
    void aFirstRunWithTheSecondLabelIsRefused() {
        Layout layout = new Layout(4, 1, 1, 8);
        EdgeHeader header = new EdgeHeader(0, GridLines.all(4), GridLines.all(1), GridLines.all(1));
        RunTable runs = header.emptyTable();
        runs.add(1, 4);
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        header.code(encoder, layout).codeRows(encoder, runs);

        assertThatThrownBy(() -> decoder().decode(new ByteSource(encoder.finish()), layout, Guide.NONE))
                .isInstanceOf(BadDataException.class)
                .hasMessageContaining("not numbered");
    }

    @Test
    void damagedStacksDecodeOrAreRefused() {
        Planes tile = stack(24, 4, at -> ball(at % 24, at / 24 % 24, 2 * (at / 576), 10));
        byte[] payload = encode(tile, Settings.DEFAULT.withFrames(4)).payload();
        Random random = new Random(6);
        for (int trial = 0; trial < 200; trial++) {
            byte[] damaged = payload.clone();
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 + random.nextInt(255));
            assertDecodesOrIsRefused(damaged, tile.layout());
        }
    }

    @Test
    void theSliceBeforeSavesOnASmoothVolume() {
        Random random = new Random(7);
        int[] seeds = random.ints(3 * 30, 0, 48).toArray();
        Planes volume = stack(48, 24, at -> nearestSeed(seeds, at % 48, at / 48 % 48, at / 2304));
        assertThat(size(volume, 24)).isLessThan(size(volume, 1) * 2 / 3);
    }

    @Test
    void aShapeThatMovesCostsLittleAfterItsFirstFrame() {
        int[] raggedness = new Random(8).ints(SIDE, 0, 5).toArray();
        IntUnaryOperator clip = at -> {
            int frame = at / (SIDE * SIDE);
            int y = at / SIDE % SIDE - 2 * frame;
            int x = at % SIDE - 3 * frame;
            return y >= 4 && y < 70 && x > 5 + raggedness[y] && x < 50 + raggedness[y + 20] ? 1 : 0;
        };
        assertThat(size(stack(SIDE, 10, clip), 10)).isLessThan(5 * size(stack(SIDE, 1, clip), 1));
    }

    @Test
    void repeatedFramesAreAlmostFree() {
        int[] cells = TestPictures.cells(SIDE, SIDE, 30, 1);
        IntUnaryOperator still = at -> cells[at % cells.length];
        assertThat(size(stack(SIDE, 40, still), 40)).isLessThan(size(stack(SIDE, 1, still), 1) + 8);
    }

    @Test
    void aMapThatWasScaledUpCostsWhatItDidBefore() {
        int[] cells = TestPictures.cells(SIDE, SIDE, 30, 2);
        int large = SIDE * 7 / 2;
        Planes scaled = stack(large, 1, at -> cells[at / large * 2 / 7 * SIDE + at % large * 2 / 7]);
        assertThat(size(scaled, 1)).isLessThan(size(stack(SIDE, 1, at -> cells[at]), 1) + 30);
    }

    @Test
    void rowsOfTheGreatestWidthComeBack() {
        int width = TileDecoder.MAX_SIDE;
        int[] labels = new int[4 * width];
        Arrays.setAll(labels, at -> at % width > 20_000 * (at / width) || at % 9001 == 0 ? 1 : 0);
        roundTrip(new Planes(new Layout(width, 4, 1, 1), labels), Settings.DEFAULT.withFrames(2));
    }

    private void assertDecodesOrIsRefused(byte[] payload, Layout layout) {
        try {
            assertThat(decoder()
                            .decode(new ByteSource(payload), layout, Guide.NONE)
                            .layout())
                    .isEqualTo(layout);
        } catch (BadDataException refused) {
            assertThat(refused).message().isNotBlank();
        }
    }

    private int size(Planes tile, int frames) {
        return roundTrip(tile, Settings.DEFAULT.withFrames(frames)).payload().length;
    }

    private static Planes stack(int side, int frames, IntUnaryOperator labelAt) {
        int[] labels = new int[side * side * frames];
        Arrays.setAll(labels, labelAt);
        return new Planes(new Layout(side, side * frames, 1, 8), labels);
    }

    private static int ball(int x, int y, int z, int radius) {
        return (x - radius) * (x - radius) + (y - radius) * (y - radius) + z * z < radius * radius ? 1 : 0;
    }

    private static int nearestSeed(int[] seeds, int... place) {
        int nearest = 0;
        int least = Integer.MAX_VALUE;
        for (int seed = 0; seed < seeds.length / 3; seed++) {
            int squares = 0;
            for (int axis = 0; axis < 3; axis++) {
                squares += (seeds[3 * seed + axis] - place[axis]) * (seeds[3 * seed + axis] - place[axis]);
            }
            nearest = squares < least ? seed : nearest;
            least = Math.min(least, squares);
        }
        return nearest;
    }
}
