package org.intarsia.golden;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.ArrayFixtures.discs;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.intarsia.ArrayFixtures;
import org.intarsia.ArrayLayout;
import org.intarsia.ChannelRole;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.FrameInfo;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.Partition;
import org.intarsia.Picture;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The decoder in {@code src/test/python} was written from the format's pages, and must read what the library writes. */
class PagesDecoderTest {
    private static final EncodeOptions QUICK = EncodeOptions.lossless().withEffort(1);
    private static final List<ChannelRole> ROLES = List.of(ChannelRole.COLOUR, ChannelRole.ALPHA, ChannelRole.BAND);

    @TempDir
    Path folder;

    private final Random random = new Random(1);
    private final List<String> paths = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();

    @Test
    void readsTheGoldenFilesOfItsCoders() throws IOException {
        for (String name : List.of("mask-effort1", "metadata", "noise", "palette-deep", "palette-short")) {
            byte[] file = GoldenFiles.read("v1/" + name + ".ita");
            add(file, describe(Intarsia.decode(file), new int[0]));
        }
        for (String name : List.of("labels-e1", "moving-labels-e1", "open-ended")) {
            byte[] file = GoldenFiles.read("v2/array-" + name + ".ita");
            add(file, describe(Intarsia.decodeArray(file, DecodeOptions.DEFAULT)));
        }
        check();
    }

    @Test
    void readsMasksOfEveryTypeWholeAndInTiles() throws IOException {
        for (int[] type : new int[][] {{1, 1}, {1, 5}, {1, 8}, {1, 16}, {1, 32}, {2, 12}, {3, 8}, {4, 8}}) {
            add(mask(type[0], type[1]), QUICK);
            add(mask(type[0], type[1]), QUICK.withTileSize(64));
        }
        check();
    }

    @Test
    void readsPalettesAndMetadata() throws IOException {
        int[] any = random.ints(300).toArray();
        List<IntUnaryOperator> rules = List.of(
                entry -> any[entry],
                entry -> any[entry % 7] | 0xFF000000,
                entry -> 0x01010101 * entry,
                entry -> 0xFF102030 + 0x030201 * entry);
        Metadata metadata = Metadata.NONE
                .with(Metadata.Kind.XMP, "<again/>".repeat(40).getBytes(UTF_8))
                .with(Metadata.Kind.ICC_PROFILE, new byte[] {7, 8, 9});
        for (IntUnaryOperator rule : rules) {
            add(mask(1, 8).withPalette(IntStream.range(0, 256).map(rule).toArray()), QUICK.withTileSize(64));
            add(
                    mask(1, 4)
                            .withPalette(IntStream.range(0, 16).map(rule).toArray())
                            .withMetadata(metadata),
                    QUICK);
        }
        check();
    }

    @Test
    void readsTheUsersLabelsAndMissingSamples() throws IOException {
        Picture picture = mask(3, 8);
        Partition regions = Partition.of(mask(1, 4));
        for (EncodeOptions options : List.of(QUICK, QUICK.withTileSize(64))) {
            add(Intarsia.encode(picture, options.withPartition(regions)), describe(picture, regions.labels()));
            add(picture, options.withNoData(picture.sample(0, 0, 1)));
        }
        check();
    }

    @Test
    void readsStacksOfIntegersInOneChunkAndInMany() throws IOException {
        for (SampleType type : SampleType.values()) {
            if (!type.isFloat()) {
                int spare = Long.SIZE - type.bits();
                ArrayLayout layout = ArrayLayout.of(type, 2, 2, 70, 80);
                add(ArrayFixtures.of(layout, discs(label -> (label * 0x9E3779B97F4A7C15L) >>> spare)), QUICK);
                add(
                        ArrayFixtures.of(layout, discs(label -> label % 2)),
                        QUICK.withGroupLength(3).withTileSize(64));
            }
        }
        for (LongUnaryOperator naming : List.<LongUnaryOperator>of(label -> label - 1000, label -> 999 * label - 5)) {
            add(ArrayFixtures.of(ArrayLayout.of(SampleType.INT64, 2, 50, 60), discs(naming)), QUICK);
            add(ArrayFixtures.of(ArrayLayout.of(SampleType.INT16, 2, 50, 60).withBits(13), discs(naming)), QUICK);
        }
        check();
    }

    @Test
    void readsChannelsInSetsAndTheRecordsOfFrames() throws IOException {
        ArrayLayout frame = ArrayLayout.ofFrame(SampleType.UINT8, 60, 50, 10).withRoles(GoldenArraysTest.roles());
        add(
                ArrayFixtures.of(
                        frame, (f, x, y, c) -> discs(label -> 9 * label + c).at(f, x, y, c)),
                QUICK);
        SampleArray clip = ArrayFixtures.of(ArrayLayout.of(SampleType.UINT8, 4, 44, 56), discs(label -> label));
        add(clip.withFrameInfos(GoldenArraysTest.records()), QUICK.withGroupLength(3));
        check();
    }

    @Test
    void refusesAChunkThatWasChanged() throws IOException {
        byte[] file = Intarsia.encode(mask(1, 8), QUICK.withTileSize(64));
        file[file.length / 2] ^= 1;
        add(file, "Damaged: a checksum differs");
        check();
    }

    /** Discs of random values, laid over each other. */
    private Picture mask(int channels, int bits) {
        int width = 128;
        int height = 110;
        int[] samples = new int[width * height * channels];
        for (int disc = 0; disc < 45; disc++) {
            int[] value = random.ints(channels).map(v -> v >>> -bits).toArray();
            int centre = random.nextInt(width * height);
            int radius = 2 + random.nextInt(20);
            for (int at = 0; at < width * height; at++) {
                if (Math.hypot(at % width - centre % width, at / width - centre / width) < radius) {
                    System.arraycopy(value, 0, samples, at * channels, channels);
                }
            }
        }
        return Picture.ofInts(width, height, channels, bits, samples);
    }

    private void add(Picture picture, EncodeOptions options) throws IOException {
        add(Intarsia.encode(picture, options), describe(picture, new int[0]));
    }

    private void add(SampleArray array, EncodeOptions options) throws IOException {
        add(Intarsia.encodeArray(array, options), describe(array));
    }

    private void add(byte[] file, String description) throws IOException {
        paths.add(Files.write(folder.resolve(paths.size() + ".ita"), file).toString());
        expected.add(description);
    }

    private void check() throws IOException {
        List<String> command = new ArrayList<>(List.of("python3", "-B", "src/test/python/describe.py"));
        command.addAll(paths);
        Process python;
        try {
            python = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException absent) {
            System.err.println("skipped a test, which needs python3");
            python = abort("it needs python3");
        }
        assertThat(new String(python.getInputStream().readAllBytes(), UTF_8).lines())
                .containsExactlyElementsOf(expected);
    }

    private static String describe(Picture picture, int[] labels) {
        FrameInfo info = FrameInfo.NONE.withMetadata(picture.metadata());
        return picture.width() + "x" + picture.height() + "x" + picture.channels() + " " + picture.bits() + " "
                + checksum(picture.toInts()) + " " + checksum(labels) + " "
                + describe(picture.palette().map(info::withPalette).orElse(info));
    }

    private static String describe(SampleArray array) {
        ArrayLayout layout = array.layout();
        return layout.type().label() + " " + Arrays.toString(layout.shape()) + " " + layout.bits() + " "
                + layout.roles().stream().map(ROLES::indexOf).toList() + " " + checksum(array.toBytes()) + " "
                + IntStream.range(0, layout.frames())
                        .mapToObj(frame -> describe(array.frameInfo(frame)))
                        .collect(joining());
    }

    private static String describe(FrameInfo info) {
        String blocks = info.metadata().kinds().stream()
                .map(kind -> List.of(Metadata.Kind.values()).indexOf(kind) + ":"
                        + checksum(info.metadata().get(kind).orElseThrow()))
                .collect(joining(","));
        return "(" + HexFormat.of().formatHex(info.name().orElse("").getBytes(UTF_8)) + " "
                + checksum(info.palette().orElse(new int[0])) + " " + blocks + ")";
    }

    private static long checksum(int[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return checksum(bytes.array());
    }

    private static long checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }
}
