package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intarsia.imageio.Fixtures.colours;
import static org.intarsia.imageio.Fixtures.join;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.ramps;
import static org.intarsia.imageio.Fixtures.randomImage;
import static org.intarsia.imageio.Fixtures.samples;
import static org.intarsia.imageio.Fixtures.text;
import static org.intarsia.imageio.PluginTest.reader;
import static org.intarsia.imageio.PluginTest.writer;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.intarsia.ArrayLayout;
import org.intarsia.ArrayReader;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Picture;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plugin on streams that hold more than one picture, and on pictures of more than one tile. */
class PluginStreamTest {
    private static final EncodeOptions TILED =
            EncodeOptions.lossless().withEffort(1).withTileSize(64);

    @TempDir
    Path folder;

    @Test
    void aSmallerPictureSavedOverALongerFileIsRead() throws IOException {
        File file = Files.write(folder.resolve("a.ita"), Intarsia.encode(noise(200, 200, 1, 8), TILED))
                .toFile();
        BufferedImage small = randomImage(5, 4, BufferedImage.TYPE_INT_RGB);
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file)) {
            ImageWriter writer = writer();
            writer.setOutput(out);
            writer.write(small);
        }
        assertThat(file.length()).isGreaterThan(40_000);
        assertThat(colours(ImageIO.read(file))).isEqualTo(colours(small));
        try (ArrayReader reader = ArrayReader.open(file.toPath(), DecodeOptions.DEFAULT)) {
            assertThat(reader.readPicture(0)).isEqualTo(BufferedImages.toPicture(small));
            assertThat(reader.notices()).singleElement().asString().contains("after the file's end");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachPictureOfAStreamEndsWhereItEnds(boolean knownLength) throws IOException {
        List<Picture> pictures = List.of(noise(9, 7, 3, 8), ramps(150, 70, 1), ramps(70, 70, 1), noise(3, 3, 1, 16));
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.write(text("head"));
        long[] ends = new long[pictures.size()];
        for (int i = 0; i < ends.length; i++) {
            all.write(Intarsia.encode(pictures.get(i), TILED));
            ends[i] = all.size();
        }
        all.write(text("tail"));
        File file = Files.write(folder.resolve("all"), all.toByteArray()).toFile();
        try (ImageInputStream in = knownLength
                ? new FileImageInputStream(file)
                : new MemoryCacheImageInputStream(new ByteArrayInputStream(all.toByteArray()))) {
            ImageReader reader = ImageIO.getImageReadersBySuffix("ita").next();
            in.seek(4);
            for (int i = 0; i < ends.length; i++) {
                reader.setInput(in, true);
                assertThat(samples(reader.read(0))).isEqualTo(pictures.get(i).toInts());
                assertThat(in.getStreamPosition()).isEqualTo(ends[i]);
            }
            assertThat(in.readLine()).isEqualTo("tail");
            in.seek(4);
            reader.setInput(in);
            assertThat(reader.getNumImages(false)).isEqualTo(-1);
            assertThat(reader.getNumImages(true)).isEqualTo(4);
            for (int i : new int[] {2, 0, 3, 1}) {
                assertThat(samples(reader.read(i))).isEqualTo(pictures.get(i).toInts());
                assertThat(in.getStreamPosition()).isEqualTo(ends[i]);
            }
            assertThatThrownBy(() -> reader.read(4)).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @Test
    void theFramesOfAStackAreImages() throws IOException {
        SampleArray stack = SampleArray.ofInts(
                ArrayLayout.of(SampleType.INT16, 2, 2, 1, 5),
                new Random(1).ints(20, -900, 900).toArray());
        ImageReader reader = reader(join(Intarsia.encodeArray(stack, TILED), Intarsia.encode(noise(2, 2, 1, 8))));
        assertThat(reader.getNumImages(true)).isEqualTo(5);
        assertThat(reader.read(3).getRaster().getSample(4, 0, 0)).isEqualTo(stack.getLong(3, 4, 0, 0));
        assertThat(reader.getWidth(4)).isEqualTo(2);
    }

    @Test
    void forwardOnlyInputKeepsToTheJavadoc() throws IOException {
        byte[] file = Intarsia.encode(noise(2, 2, 1, 8));
        assertThat(reader(file).getNumImages(false)).isEqualTo(1);
        ImageReader reader = reader(join(file, file));
        reader.setInput(reader.getInput(), true);
        assertThatThrownBy(() -> reader.getNumImages(true)).isInstanceOf(IllegalStateException.class);
        reader.read(1);
        assertThat(reader.getMinIndex()).isEqualTo(1);
        assertThatThrownBy(() -> reader.getWidth(0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aSequenceIsOneStackInWhichFramesKeepTheirPalettes() throws IOException {
        Picture first = noise(6, 5, 1, 2).withPalette(new int[] {-1, -2, -3, -4});
        Picture second = first.withPalette(new int[] {-9, -8, -7, -6});
        byte[] file = sequence(null, first, second, first);
        SampleArray stack = Intarsia.decodeArray(file, DecodeOptions.DEFAULT);
        assertThat(stack.layout().shape()).containsExactly(3, 5, 6);
        assertThat(List.of(stack.readPicture(1), stack.readPicture(2))).containsExactly(second, first);
        assertThat(colours(reader(file).read(1))).isEqualTo(colours(BufferedImages.toImage(second)));
        assertThat(sequence(null, first)).isEqualTo(Intarsia.encode(first));
        ImageWriteParam lossy = writer().getDefaultWriteParam();
        lossy.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        lossy.setCompressionQuality(0.7f);
        assertThat(Intarsia.decodeArray(sequence(lossy, first, second), DecodeOptions.DEFAULT)
                        .layout()
                        .shape())
                .containsExactly(2, 5, 6, 3);
    }

    @Test
    void aSequenceRefusesWhatDoesNotBelong() throws IOException {
        assertThatThrownBy(() -> sequence(null, noise(6, 5, 1, 8), noise(6, 5, 1, 8), noise(5, 5, 1, 8)))
                .isInstanceOf(IIOException.class)
                .hasMessageContaining("image 2");
        ImageWriter writer = writer();
        assertThatThrownBy(() -> writer.prepareWriteSequence(null)).isInstanceOf(IllegalStateException.class);
        writer.setOutput(new MemoryCacheImageOutputStream(new ByteArrayOutputStream()));
        assertThatThrownBy(writer::endWriteSequence).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> writer.write(null, null, null)).isInstanceOf(IllegalArgumentException.class);
        writer.prepareWriteSequence(null);
        assertThatThrownBy(() -> writer.writeToSequence(null, null)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void anyRegionAndStepAcrossTilesPicksTheRightPixels() throws IOException {
        Picture picture = noise(900, 400, 1, 4);
        ImageReader reader = reader(Intarsia.encode(picture, TILED));
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            Rectangle region = new Rectangle(
                    random.nextInt(200), random.nextInt(200), 1 + random.nextInt(700), 1 + random.nextInt(200));
            int stepX = 1 + random.nextInt(trial % 3 == 0 ? 150 : 4);
            int stepY = 1 + random.nextInt(trial % 5 == 0 ? 150 : 4);
            ImageReadParam param = reader.getDefaultReadParam();
            param.setSourceRegion(region);
            param.setSourceSubsampling(stepX, stepY, 0, 0);
            int width = (region.width + stepX - 1) / stepX;
            int[] expected = new int[width * ((region.height + stepY - 1) / stepY)];
            Arrays.setAll(expected, i -> picture.sample(region.x + i % width * stepX, region.y + i / width * stepY, 0));
            assertThat(Arrays.equals(samples(reader.read(0, param)), expected))
                    .as("trial %d", trial)
                    .isTrue();
        }
    }

    /** The whole picture would take 75 MB, and its image as much again. */
    @Test
    void aLargePictureIsSubsampledInASmallHeap() throws IOException, InterruptedException {
        int side = 5000;
        byte[] samples = new byte[side * side * 3];
        for (int y = 0; y < side; y++) {
            Arrays.fill(samples, y * side * 3, (y * side + y) * 3, (byte) 200);
        }
        Path file = Files.write(
                folder.resolve("large.ita"),
                Intarsia.encode(
                        Picture.ofBytes(side, side, 3, 8, samples),
                        EncodeOptions.lossless().withEffort(1)));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx96m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Thumbnail.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("313 pixels wide: c8c8c8 0");
    }

    private static byte[] sequence(ImageWriteParam param, Picture... frames) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriter writer = writer();
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (Picture frame : frames) {
                writer.writeToSequence(new IIOImage(BufferedImages.toImage(frame), null, null), param);
            }
            writer.endWriteSequence();
        }
        return bytes.toByteArray();
    }

    static final class Thumbnail {
        private Thumbnail() {}

        public static void main(String[] paths) throws IOException {
            ImageReader reader = ImageIO.getImageReadersBySuffix("ita").next();
            reader.setInput(new FileImageInputStream(new File(paths[0])));
            ImageReadParam param = reader.getDefaultReadParam();
            param.setSourceSubsampling(16, 16, 0, 0);
            BufferedImage image = reader.read(0, param);
            System.out.printf(
                    "%d pixels wide: %x %x%n",
                    image.getWidth(), image.getRGB(311, 312) & 0xFFFFFF, image.getRGB(312, 312) & 0xFFFFFF);
        }
    }
}
