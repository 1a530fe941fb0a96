package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intarsia.ArrayFixtures.QUICK;
import static org.intarsia.ArrayFixtures.discs;
import static org.intarsia.ArrayFixtures.through;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayRoundTripTest {
    private static final ArrayLayout VOLUME = ArrayLayout.of(SampleType.UINT8, 6, 40, 56);

    @ParameterizedTest
    @EnumSource(SampleType.class)
    void everyBitPatternOfEveryTypeComesBackInAnyShape(SampleType type) throws IOException {
        Random random = new Random(type.bits());
        int[][] shapes = {{}, {7}, {9, 11}, {1, 9, 11}, {9, 11, 1}, {9, 11, 2}, {2, 3, 9, 11}, {3, 5, 6, 3}, {5, 6, 4}};
        for (int[] shape : shapes) {
            SampleArray array = ArrayFixtures.of(
                    ArrayLayout.of(type, shape), (f, x, y, c) -> random.nextLong() >>> (Long.SIZE - type.bits()));
            SampleArray back = through(array, EncodeOptions.lossless().withEffort(1 + random.nextInt(5)));

            assertThat(back.layout().shape()).isEqualTo(shape);
            assertThat(back).isEqualTo(array);
        }
    }

    @Test
    void anyRegionOfAnyCutIsThatOfTheFormula() throws IOException {
        Random random = new Random(14);
        for (int round = 0; round < 40; round++) {
            SampleType type = List.of(SampleType.values()).get(1 + random.nextInt(SampleType.values().length - 1));
            int channels = 1 + random.nextInt(random.nextBoolean() ? 1 : 8);
            List<ChannelRole> roles = new ArrayList<>();
            IntStream.range(0, channels)
                    .forEach(c -> roles.add(List.of(ChannelRole.values()).get(random.nextInt(3))));
            ArrayLayout layout = ArrayLayout.ofFrame(type, 1 + random.nextInt(150), 1 + random.nextInt(150), channels)
                    .withRoles(roles)
                    .withFrameAxes(1 + random.nextInt(5));
            long scale = random.nextLong() >> random.nextInt(64);
            ArraySource source = ArrayFixtures.source(layout, (f, x, y, c) -> (x / 9 - y / 7 + f + c) * scale);
            byte[] file = Intarsia.encodeArray(source, QUICK.withTileSize(64).withGroupLength(1 + random.nextInt(4)));

            try (ArrayReader reader = ArrayReader.open(file, DecodeOptions.DEFAULT)) {
                assertThat(reader.layout()).isEqualTo(layout);
                for (int read = 0; read < 6; read++) {
                    int frame = random.nextInt(layout.frames());
                    int x = random.nextInt(layout.width());
                    int y = random.nextInt(layout.height());
                    int width = 1 + random.nextInt(layout.width() - x);
                    int height = 1 + random.nextInt(layout.height() - y);
                    assertThat(reader.read(frame, x, y, width, height))
                            .as("%s", layout)
                            .isEqualTo(source.read(frame, x, y, width, height));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, -1, 1000, 720575940621039145L, Long.MAX_VALUE / 3})
    void wideLabelsCostOnlyTheirValuesMore(long step) throws IOException {
        byte[] narrow = Intarsia.encodeArray(ArrayFixtures.of(VOLUME, discs(label -> label)), EncodeOptions.lossless());
        SampleArray wide = ArrayFixtures.of(VOLUME.withType(SampleType.INT64), discs(label -> label * step));
        byte[] file = Intarsia.encodeArray(wide, EncodeOptions.lossless());

        assertThat(Intarsia.decodeArray(file, DecodeOptions.DEFAULT)).isEqualTo(wide);
        assertThat(file.length).isLessThanOrEqualTo(narrow.length + 4 * Long.BYTES + 8);
    }

    @Test
    void labelsAreCountedByTheirTrueValues() throws IOException {
        for (SampleType type : List.of(SampleType.INT8, SampleType.INT32, SampleType.INT64)) {
            long far = type == SampleType.INT64 ? 1L << 50 : 100;
            SampleArray array = ArrayFixtures.of(VOLUME.withType(type), (f, x, y, c) -> x < 14 ? -3 : far);
            byte[] file = Intarsia.encodeArray(array, EncodeOptions.lossless());
            Inspection inspection =
                    ArrayReader.open(file, DecodeOptions.DEFAULT).inspect();

            assertThat(inspection.layout()).isEqualTo(array.layout());
            assertThat(inspection.labelAreas()).isEqualTo(Map.of(-3L, 6 * 40 * 14L, far, 6 * 40 * 42L));
            assertThat(inspection.layers().values().stream()
                            .mapToLong(Long::longValue)
                            .sum())
                    .isEqualTo(file.length);
        }
    }

    @Test
    void aPlainPictureIsTheSameFileEitherWay() throws IOException {
        SampleArray signed =
                ArrayFixtures.of(ArrayLayout.of(SampleType.INT16, 40, 56), discs(label -> 2 - label * 900));
        Picture picture = signed.readPicture(0);

        assertThat(picture.sample(0, 0, 0)).isEqualTo(32768 + 2);
        assertThat(Intarsia.encodeArray(signed, QUICK)).isEqualTo(Intarsia.encode(picture, QUICK));
        assertThat(Intarsia.decodeArray(Intarsia.encode(picture), DecodeOptions.DEFAULT))
                .isEqualTo(signed);
    }

    @Test
    void callsForPicturesReadOneFrameAndNameTheCallForMore() throws IOException {
        SampleArray volume = ArrayFixtures.of(VOLUME.withType(SampleType.INT32), discs(label -> -label));
        byte[] stack = Intarsia.encodeArray(volume, QUICK);
        byte[] single = Intarsia.encodeArray(SampleArray.of(volume.readPicture(4)), QUICK);
        byte[] wide =
                Intarsia.encodeArray(SampleArray.ofLongs(ArrayLayout.of(SampleType.INT64, 1, 1), new long[1]), QUICK);

        assertThat(Intarsia.decode(stack, DecodeOptions.DEFAULT.withFrame(4))).isEqualTo(volume.readPicture(4));
        assertThat(Intarsia.decode(single)).isEqualTo(volume.readPicture(4));
        assertThat(Intarsia.inspect(single).bits()).isEqualTo(32);
        assertThat(Intarsia.dissect(single, Limits.DEFAULT).bits()).hasSize(40 * 56);
        assertThatThrownBy(() -> Intarsia.decode(stack))
                .hasMessageContainingAll("6 frames", "ArrayReader", "withFrame");
        assertThatThrownBy(() -> Intarsia.inspect(stack)).hasMessageContaining("ArrayReader");
        assertThatThrownBy(() -> Intarsia.decode(wide)).hasMessageContainingAll("int64", "ArrayReader");
        assertThatThrownBy(() -> Intarsia.decode(stack, DecodeOptions.DEFAULT.withFrame(6)))
                .hasMessage("there is no frame 6; the last is 5");
    }

    @Test
    void framesKeepTheirNamesPalettesAndMetadata() throws IOException {
        int[] colours = {0xFF000000, 0xFF800000, 0xFF008000, 0x80808000};
        Metadata metadata = Metadata.NONE.with(Metadata.Kind.XMP, new byte[] {1, 2, 3});
        FrameInfo usual = FrameInfo.NONE.withPalette(colours).withMetadata(metadata);
        List<FrameInfo> infos = List.of(
                usual.withName("t9.png"),
                usual.withName("t10.png").withPalette(new int[] {1, 2, 3, 4, 5}),
                FrameInfo.NONE,
                usual.withName("../ünï\n"),
                usual.withName("../ünï\n").withMetadata(metadata.withNoData("3")),
                usual);
        SampleArray clip = ArrayFixtures.of(VOLUME, discs(label -> label))
                .withPalette(colours)
                .withMetadata(metadata)
                .withFrameInfos(infos);

        assertThat(through(clip, QUICK)).isEqualTo(clip);
        assertThat(through(clip, QUICK.withGroupLength(4))).isEqualTo(clip);
    }

    @Test
    void aViewHasTheFrameTheCropAndTheScaleAskedFor() throws IOException {
        ArrayLayout layout = ArrayLayout.ofFrame(SampleType.UINT64, 150, 140, 5).withFrameAxes(3);
        ArrayFixtures.Formula formula = (f, x, y, c) -> x + 1000L * y + 1_000_000L * f + ((long) c << 60);
        Metadata axes =
                Metadata.NONE.withAxes(List.of(new Axis('Z'), new Axis('Y', 2, "um"), new Axis('X'), new Axis('S')));
        byte[] file =
                Intarsia.encodeArray(ArrayFixtures.of(layout, formula).withMetadata(axes), QUICK.withTileSize(64));

        SampleArray view = Intarsia.decodeArray(
                file,
                DecodeOptions.DEFAULT.withFrame(2).withCrop(10, 7, 130, 131).withScale(4));

        SampleArray expected = ArrayFixtures.of(
                layout.withFrameAxes().withSize(32, 33), (f, x, y, c) -> formula.at(2, 12 + 4 * x, 8 + 4 * y, c));
        assertThat(view.layout()).isEqualTo(expected.layout());
        assertThat(view.toLongs()).isEqualTo(expected.toLongs());
        assertThat(view.metadata().axes()).containsExactly(new Axis('Y', 8, "um"), new Axis('X'), new Axis('S'));
    }

    @Test
    void whatCannotBeAnArrayIsRefused() {
        assertThatThrownBy(() -> ArrayLayout.of(SampleType.UINT8, 4, 0)).hasMessageContaining("empty");
        assertThatThrownBy(() -> ArrayLayout.of(SampleType.UINT8, 70000, 70000, 8, 8))
                .hasMessageContaining("2^31");
        assertThatThrownBy(() -> SampleArray.ofBytes(ArrayLayout.of(SampleType.BOOL, 1), new byte[] {2}))
                .hasMessageContaining("does not fit");
        assertThatThrownBy(() -> SampleArray.ofInts(ArrayLayout.of(SampleType.INT8, 1), new int[] {128}))
                .hasMessageContaining("does not fit");
        SampleArray indices = ArrayFixtures.of(VOLUME, discs(label -> label)).withPalette(new int[2]);
        assertThatThrownBy(() -> Intarsia.encodeArray(indices, QUICK)).hasMessageContaining("outside a palette");
    }

    @Test
    void halfFloatsHaveTheirStandardValues() {
        byte[] patterns = {0, 0x3C, (byte) 0xFF, 0x7B, 1, 0, 0, (byte) 0xC0, 0, 0x7C};

        assertThat(SampleArray.ofBytes(ArrayLayout.of(SampleType.FLOAT16, 5), patterns)
                        .toDoubles())
                .containsExactly(1, 65504, 0x1p-24, -2, Double.POSITIVE_INFINITY);
    }
}
