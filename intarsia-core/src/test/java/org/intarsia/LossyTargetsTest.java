package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LossyTargetsTest {
    private static final int WIDTH = 112;
    private static final int HEIGHT = 80;
    private static final Picture SCENE = scene(3, 8);

    private static Picture scene(int channels, int bits) {
        return new Picture(
                Samples.of(TestPictures.scene(new Layout(WIDTH, HEIGHT, channels, bits), 0.05, 1)),
                null,
                Metadata.NONE);
    }

    private static double psnr(Picture original, Picture decoded) {
        int[] a = original.toInts();
        int[] b = decoded.toInts();
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += Math.pow(a[i] - b[i], 2);
        }
        return 10 * Math.log10(Math.pow((1 << original.bits()) - 1, 2) * a.length / sum);
    }

    @ParameterizedTest
    @ValueSource(doubles = {24, 37, 90})
    void aPsnrTargetIsMetAndReported(double target) throws IOException {
        Encoding encoding =
                Intarsia.encodeAndMeasure(SCENE, EncodeOptions.psnr(target).withTileSize(64));
        double reached = psnr(SCENE, Intarsia.decode(encoding.bytes()));
        assertThat(reached).isGreaterThanOrEqualTo(target);
        assertThat(reached < target + 0.2 || target == 90).isTrue();
        assertThat(encoding.psnr().orElseThrow()).isCloseTo(reached, within(1e-9));
    }

    @Test
    void aByteTargetIsFilledToTwoPercent() {
        assertThat(Intarsia.encode(SCENE, EncodeOptions.bytes(2500)).length).isBetween(2450, 2500);
        assertThat(Intarsia.encode(SCENE, EncodeOptions.bitsPerPixel(3)).length).isBetween(3293, 3360);
        // Here the noise starts to be coded: size falls as the square of the price, and jitters.
        assertThat(Intarsia.encode(SCENE, EncodeOptions.bytes(3060)).length).isBetween(2999, 3060);
    }

    @Test
    void aByteTargetThatTheExactFileFitsGivesThatFile() throws IOException {
        assertThat(Intarsia.decode(Intarsia.encode(SCENE, EncodeOptions.bytes(100_000))))
                .isEqualTo(SCENE);
    }

    @Test
    void anImpossibleByteTargetNamesOneThatWorks() {
        String message = catchThrowable(() -> Intarsia.encode(SCENE, EncodeOptions.bytes(10)))
                .getMessage();
        int least = Integer.parseInt(message.substring(message.lastIndexOf(' ') + 1));
        assertThat(Intarsia.encode(SCENE, EncodeOptions.bytes(least)).length).isLessThanOrEqualTo(least);
    }

    @Test
    void qualityRisesSteadilyAndTracksJpeg() throws IOException {
        Picture grey = new Picture(
                Samples.of(TestPictures.scene(new Layout(WIDTH, HEIGHT, 1, 8), 0.15, 1)), null, Metadata.NONE);
        int size = 0;
        double fidelity = 0;
        for (int quality = 10; quality <= 100; quality += 10) {
            byte[] file = Intarsia.encode(grey, EncodeOptions.quality(quality));
            double reached = psnr(grey, Intarsia.decode(file));
            assertThat(file.length).isGreaterThan(size);
            assertThat(reached).isGreaterThan(fidelity);
            if (quality < 100) {
                assertThat(reached).isCloseTo(psnr(grey, throughJpeg(grey, quality)), within(2.0));
            }
            size = file.length;
            fidelity = reached;
        }
    }

    /** Their error stays level over a wide range of prices, and then leaps as the regions merge. */
    @ParameterizedTest
    @ValueSource(ints = {0, 256})
    void aFewFlatRegionsAreNeverFarWorseThanJpeg(int packetSize) throws IOException {
        int[] cells = TestPictures.cells(WIDTH, HEIGHT, 5, 7);
        int[] samples = new int[cells.length];
        Arrays.setAll(samples, i -> 70 + 54 * (cells[i] % 3) + (i % WIDTH / 4 + i / WIDTH / 3) % 5);
        Picture terraces = Picture.ofInts(WIDTH, HEIGHT, 1, 8, samples);
        for (int quality = 10; quality <= 70; quality += 10) {
            EncodeOptions options = EncodeOptions.quality(quality).withEffort(8);
            if (packetSize > 0) {
                options = options.withPacketSize(packetSize).withPacketUnit(PacketUnit.RECTANGLES);
            }

            assertThat(psnr(terraces, Intarsia.decode(Intarsia.encode(terraces, options))))
                    .as("quality %d", quality)
                    .isGreaterThan(psnr(terraces, throughJpeg(terraces, quality)) - 3);
        }
    }

    @Test
    void qualityRisesOnAMaskToo() throws IOException {
        int[] labels = TestPictures.cells(WIDTH, HEIGHT, 14, 3);
        Arrays.setAll(labels, i -> labels[i] * 37 % 101);
        Picture mask = Picture.ofInts(WIDTH, HEIGHT, 1, 8, labels);
        double fidelity = 0;
        for (int quality = 5; quality <= 95; quality += 15) {
            double reached = psnr(mask, Intarsia.decode(Intarsia.encode(mask, EncodeOptions.quality(quality))));

            assertThat(reached).as("quality %d", quality).isGreaterThanOrEqualTo(fidelity);
            fidelity = reached;
        }
    }

    private static Picture throughJpeg(Picture grey, int quality) throws IOException {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setPixels(0, 0, WIDTH, HEIGHT, grey.toInts());
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam param = writer.getDefaultWriteParam();
        param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        param.setCompressionQuality(quality / 100f);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), param);
        }
        BufferedImage back = ImageIO.read(new ByteArrayInputStream(bytes.toByteArray()));
        return Picture.ofInts(WIDTH, HEIGHT, 1, 8, back.getRaster().getPixels(0, 0, WIDTH, HEIGHT, (int[]) null));
    }

    @Test
    void alphaIsExactUnlessAsked() throws IOException {
        Picture picture = scene(4, 16);
        byte[] exact = Intarsia.encode(picture, EncodeOptions.quality(50));
        Picture decoded = Intarsia.decode(exact);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            assertThat(decoded.sample(i % WIDTH, i / WIDTH, 3)).isEqualTo(picture.sample(i % WIDTH, i / WIDTH, 3));
        }
        byte[] lossy = Intarsia.encode(picture, EncodeOptions.quality(50).withAlphaQuality(80));
        assertThat(lossy.length).isLessThan(exact.length / 2);
        assertThat(psnr(picture, Intarsia.decode(lossy))).isGreaterThan(27);
    }

    @Test
    void aPaletteIsLookedUpBeforeAnythingIsLost() throws IOException {
        int[] colours = new int[256];
        Arrays.setAll(colours, i -> 0xFF000000 | (i << 16) | ((255 - i) << 8) | (i / 2));
        Picture indexed = scene(1, 8).withPalette(colours);
        Picture decoded = Intarsia.decode(Intarsia.encode(indexed, EncodeOptions.psnr(32)));
        assertThat(psnr(indexed.expandPalette(), decoded)).isGreaterThanOrEqualTo(32);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 255})
    void noDataKeepsItsSetInEveryChannel(int noData) throws IOException {
        int[] samples = SCENE.toInts();
        Arrays.setAll(samples, i -> i % 997 < 90 ? noData : Math.max(0, Math.min(255, 2 * samples[i] - 100)));
        Picture picture = Picture.ofInts(WIDTH, HEIGHT, 3, 8, samples);
        int[] decoded = Intarsia.decode(Intarsia.encode(
                        picture, EncodeOptions.quality(30).withNoData(noData).withTileSize(64)))
                .toInts();
        for (int i = 0; i < samples.length; i++) {
            assertThat(decoded[i] == noData).isEqualTo(samples[i] == noData);
        }
    }

    @Test
    void aPartitionComesBackAndItsChosenLabelGetsTheBits() throws IOException {
        int[] labels = TestPictures.cells(WIDTH, HEIGHT, 6, 1);
        Partition partition = Partition.of(WIDTH, HEIGHT, labels);
        byte[] file = Intarsia.encode(
                SCENE,
                EncodeOptions.quality(15)
                        .withPartition(partition)
                        .withRegionQuality(2, 97)
                        .withTileSize(64));
        assertThat(Intarsia.decodePartition(file, DecodeOptions.DEFAULT)).contains(partition);

        int[] original = SCENE.toInts();
        int[] decoded = Intarsia.decode(file).toInts();
        double[] errors = new double[2];
        int[] counts = new int[2];
        for (int i = 0; i < original.length; i++) {
            int chosen = labels[i / 3] == 2 ? 1 : 0;
            errors[chosen] += Math.pow(original[i] - decoded[i], 2);
            counts[chosen]++;
        }
        assertThat(errors[1] / counts[1]).isLessThan(errors[0] / counts[0] / 2);
    }

    @Test
    void bytesDoNotDependOnThreads() {
        EncodeOptions options = EncodeOptions.quality(60).withTileSize(64);
        assertThat(Intarsia.encode(
                        SCENE,
                        options.withExecution(
                                Execution.DEFAULT.withThreads(4).withExecutor(task -> new Thread(task).start()))))
                .isEqualTo(Intarsia.encode(SCENE, options.withExecution(Execution.DEFAULT.withThreads(1))));
    }

    @Test
    void anOptionThatCannotApplyIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(EncodeOptions.lossless().withMethod(Method.SMOOTH)::validate)
                .withMessageContaining("lossy target");
        assertThatIllegalArgumentException()
                .isThrownBy(EncodeOptions.quality(5).withBoundary(Boundary.BP)::validate)
                .withMessage("boundary needs method block");
        assertThatIllegalArgumentException()
                .isThrownBy(EncodeOptions.quality(5).withRegionQuality(1, 9)::validate)
                .withMessage("region-quality needs a partition");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Intarsia.encode(SCENE, EncodeOptions.lossless().withNoData(256)))
                .withMessageContaining("0 to 255");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Intarsia.encode(SCENE, EncodeOptions.quality(5).withPartition(Partition.of(1, 1, new int[1]))))
                .withMessageContaining("1x1");
    }
}
