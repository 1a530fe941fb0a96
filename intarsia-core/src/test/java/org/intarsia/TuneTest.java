package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class TuneTest {
    private static final int WIDTH = 128;
    private static final int HEIGHT = 64;
    private static final Picture PHOTO = photograph(3, 8);
    private static final EncodeOptions USUAL = EncodeOptions.quality(60).withEffort(2);

    private static Picture photograph(int channels, int bits) {
        return of(TestPictures.photograph(new Layout(WIDTH, HEIGHT, channels, bits), 1));
    }

    private static Picture of(Planes planes) {
        return new Picture(Samples.of(planes), null, Metadata.NONE);
    }

    private static boolean isTuned(Picture picture, EncodeOptions options) throws IOException {
        return Intarsia.inspect(Intarsia.encode(picture, options)).coders().containsKey("tune");
    }

    private static long error(Picture decoded, Area area) {
        return decoded.samples().read(area).squaredError(PHOTO.samples().read(area));
    }

    @Test
    void aPhotographIsTunedForAQualityOrASize() throws IOException {
        for (Picture picture : List.of(PHOTO, photograph(1, 8), photograph(4, 8), photograph(3, 16))) {
            assertThat(isTuned(picture, USUAL)).as("%s", picture).isTrue();
        }
        assertThat(isTuned(PHOTO, EncodeOptions.bitsPerPixel(1).withEffort(1))).isTrue();
        assertThat(isTuned(PHOTO, USUAL.withPacketSize(256))).isTrue();
        assertThat(isTuned(PHOTO, EncodeOptions.psnr(32).withEffort(1))).isFalse();
        assertThat(isTuned(PHOTO, USUAL.withTune(Tune.PSNR))).isFalse();
    }

    @Test
    void aPlainBackdropDoesNotHideAPhotograph() throws IOException {
        Samples backdrop = Samples.of(TestPictures.flat(new Layout(256, 160, 3, 8), 255));
        backdrop.write(PHOTO.samples().read(), 70, 50);
        assertThat(isTuned(new Picture(backdrop, null, Metadata.NONE), USUAL)).isTrue();
    }

    @Test
    void measurementsAndDrawingsAreTunedOnlyWhenAsked() throws IOException {
        Layout grey = new Layout(WIDTH, HEIGHT, 1, 8);
        Planes depth = TestPictures.scene(grey, 0.001, 2);
        Planes bands = TestPictures.photograph(grey, 1)
                .join(TestPictures.photograph(grey, 2))
                .join(TestPictures.photograph(grey, 3));
        for (Picture picture : List.of(
                photograph(1, 16),
                of(depth),
                of(depth.join(depth).join(depth)),
                of(bands),
                of(TestPictures.antiAliasedDrawing(64)))) {
            assertThat(isTuned(picture, USUAL)).as("%s", picture).isFalse();
            assertThat(isTuned(picture, USUAL.withMethod(Method.BLOCK).withTune(Tune.LOOK)))
                    .isTrue();
        }
        assertThat(isTuned(PHOTO, USUAL.withNoData(0))).isFalse();
    }

    @Test
    void norIsAPictureWhoseMetadataMarksAMeasurement() throws IOException {
        byte[] scaled = "<GDALMetadata/>".getBytes(StandardCharsets.UTF_8);
        Picture map = PHOTO.withMetadata(Metadata.NONE.with(Metadata.Kind.GDAL_METADATA, scaled));
        assertThat(isTuned(map, USUAL)).isFalse();
        assertThat(isTuned(map, USUAL.withTune(Tune.LOOK))).isTrue();
    }

    @Test
    void aColourClipIsTunedAndOtherStacksOnlyWhenAsked() throws IOException {
        SampleArray clip = twice(PHOTO);
        SampleArray slices = twice(photograph(1, 8));
        SampleArray bands =
                SampleArray.ofBytes(clip.layout().withRoles(Collections.nCopies(3, ChannelRole.BAND)), clip.toBytes());
        assertThat(isTuned(clip, USUAL)).isTrue();
        assertThat(isTuned(clip, USUAL.withTune(Tune.PSNR))).isFalse();
        for (SampleArray measured : List.of(slices, bands)) {
            assertThat(isTuned(measured, USUAL)).isFalse();
            assertThat(isTuned(measured, USUAL.withTune(Tune.LOOK))).isTrue();
        }
    }

    private static SampleArray twice(Picture frame) {
        byte[] one = frame.toBytes();
        byte[] both = Arrays.copyOf(one, 2 * one.length);
        System.arraycopy(one, 0, both, one.length, one.length);
        return SampleArray.ofBytes(
                ArrayLayout.ofFrame(SampleType.UINT8, WIDTH, HEIGHT, frame.channels())
                        .withFrameAxes(2),
                both);
    }

    private static boolean isTuned(SampleArray array, EncodeOptions options) throws IOException {
        try (ArrayReader reader = ArrayReader.open(Intarsia.encodeArray(array, options), DecodeOptions.DEFAULT)) {
            return reader.inspect().coders().containsKey("tune");
        }
    }

    @Test
    void atOneSizeFaintTextureGainsWhatStrongTextureCanSpare() throws IOException {
        EncodeOptions size = EncodeOptions.bytes(1500);
        Picture look = Intarsia.decode(Intarsia.encode(PHOTO, size));
        Picture psnr = Intarsia.decode(Intarsia.encode(PHOTO, size.withTune(Tune.PSNR)));
        Area faint = new Area(0, 0, WIDTH / 2, HEIGHT);
        Area all = new Area(0, 0, WIDTH, HEIGHT);
        assertThat((double) error(look, faint)).isLessThan(0.85 * (double) error(psnr, faint));
        assertThat(error(look, all)).isGreaterThan(error(psnr, all));
    }

    @Test
    void qualityRisesAndStaysWithinTwoDecibelsOfTheUntunedPicture() {
        double before = 0;
        for (int quality : new int[] {5, 30, 60, 85, 95}) {
            EncodeOptions options = EncodeOptions.quality(quality).withEffort(3);
            double look = Intarsia.encodeAndMeasure(PHOTO, options).psnr().orElseThrow();
            double plain = Intarsia.encodeAndMeasure(PHOTO, options.withTune(Tune.PSNR))
                    .psnr()
                    .orElseThrow();
            assertThat(look).as("quality %d", quality).isGreaterThan(before).isCloseTo(plain, within(2.0));
            before = look;
        }
    }

    @Test
    void aPsnrIsStillMetWhenTunedForLooks() throws IOException {
        byte[] file = Intarsia.encode(
                PHOTO, EncodeOptions.psnr(34).withEffort(2).withTune(Tune.LOOK).withTileSize(64));
        double meanError = (double) error(Intarsia.decode(file), new Area(0, 0, WIDTH, HEIGHT)) / (3 * WIDTH * HEIGHT);
        assertThat(10 * Math.log10(255 * 255 / meanError)).isBetween(34.0, 34.2);
        assertThat(Intarsia.inspect(file).coders()).containsKey("tune");
    }

    @Test
    void aChosenLabelStillGetsTheBits() throws IOException {
        int[] labels = new int[WIDTH * HEIGHT];
        Arrays.setAll(labels, i -> i / WIDTH < 27 ? 1 : 0);
        EncodeOptions options = EncodeOptions.quality(20)
                .withPartition(Partition.of(WIDTH, HEIGHT, labels))
                .withRegionQuality(1, 90);
        Picture decoded = Intarsia.decode(Intarsia.encode(PHOTO, options));
        assertThat(isTuned(PHOTO, options)).isTrue();
        assertThat(3 * error(decoded, new Area(0, 0, WIDTH, 27)))
                .isLessThan(error(decoded, new Area(0, 27, WIDTH, 27)));
    }

    @Test
    void aGreyStaysGrey() throws IOException {
        Planes grey = TestPictures.photograph(new Layout(WIDTH, HEIGHT, 1, 8), 5);
        Planes decoded = Intarsia.decode(Intarsia.encode(of(grey.join(grey).join(grey)), USUAL))
                .samples()
                .read();
        assertThat(decoded.plane(0)).isEqualTo(decoded.plane(1)).isEqualTo(decoded.plane(2));
    }

    @Test
    void aTuneThatCannotApplyIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(EncodeOptions.lossless().withTune(Tune.PSNR)::validate)
                .withMessageContaining("tune needs a lossy target");
        for (EncodeOptions options : List.of(USUAL.withMethod(Method.SMOOTH), USUAL.withRegions(9))) {
            options.withTune(Tune.PSNR).validate();
            assertThatIllegalArgumentException()
                    .isThrownBy(options.withTune(Tune.LOOK)::validate)
                    .withMessageContaining("tune look needs method auto or block");
        }
    }
}
