package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.colours;
import static org.intarsia.imageio.Fixtures.linearProfile;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.ramps;
import static org.intarsia.imageio.Fixtures.randomImage;
import static org.intarsia.imageio.Fixtures.samples;
import static org.intarsia.imageio.Fixtures.text;
import static org.intarsia.imageio.Fixtures.written;
import static org.intarsia.imageio.PngParts.chunk;
import static org.intarsia.imageio.PngParts.data;
import static org.intarsia.imageio.PngParts.ints;
import static org.intarsia.imageio.PngParts.png;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.event.IIOReadProgressListener;
import javax.imageio.event.IIOWriteProgressListener;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Limits;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.Tune;
import org.intarsia.imageio.awt.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluginTest {
    static final String STANDARD = "javax_imageio_1.0";

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13})
    void everyStandardTypeComesBackWithTheSameColours(int type, @TempDir Path folder) throws IOException {
        BufferedImage image = randomImage(23, 17, type);
        File file = folder.resolve("picture.ita").toFile();
        assertThat(ImageIO.write(image, "ita", file)).isTrue();
        assertThat(colours(ImageIO.read(file))).isEqualTo(colours(image));
        BufferedImage part = image.getSubimage(3, 2, 11, 9);
        assertThat(colours(reader(write(part, null)).read(0))).isEqualTo(colours(part));
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_BYTE_INDEXED,
                BufferedImage.TYPE_BYTE_BINARY
            })
    void greyAndIndexedImagesKeepTheirTypeAndSamples(int type) throws IOException {
        BufferedImage image = randomImage(23, 17, type);
        byte[] file = write(image, null);
        assertThat(Intarsia.decode(file).toInts()).isEqualTo(samples(image));
        assertThat(reader(file).read(0).getType()).isEqualTo(type);
    }

    @Property(seed = "9", tries = 70)
    void everyLayoutPassesThroughAnImage(
            @ForAll @IntRange(min = 1, max = 4) int channels, @ForAll @IntRange(min = 1, max = 17) int depth) {
        int bits = depth == 17 ? 32 : depth;
        Picture picture = noise(7, 3, channels, bits);
        assertThat(BufferedImages.toPicture(BufferedImages.toImage(picture)).toInts())
                .isEqualTo(picture.toInts());
    }

    @Test
    void floatsAndProfilesPassThroughAnImage() {
        Picture floats = Picture.ofFloats(3, 1, 1, new float[] {-3.5f, Float.NaN, 1e9f});
        assertThat(BufferedImages.toPicture(BufferedImages.toImage(floats))).isEqualTo(floats);
        Picture linear = Picture.ofInts(1, 1, 3, 8, new int[] {55, 55, 55})
                .withMetadata(Metadata.NONE.with(Kind.ICC_PROFILE, linearProfile()));
        BufferedImage image = BufferedImages.toImage(linear);
        assertThat(image.getRGB(0, 0) & 0xFF).isBetween(126, 130);
        assertThat(BufferedImages.toPicture(image).toInts()).containsExactly(55, 55, 55);
        assertThat(BufferedImages.toPicture(image).metadata().kinds()).containsExactly(Kind.ICC_PROFILE);
    }

    @ParameterizedTest
    @CsvSource({"4,8", "1,16", "1,2", "3,16"})
    void regionsAndSubsamplingMatchTheJdksReader(int channels, int bits) throws IOException {
        Picture picture = noise(41, 29, channels, bits);
        ImageReader peer = Plugins.jdkReader("png");
        ImageReader ours = reader(Intarsia.encode(picture));
        Random random = new Random(bits);
        for (int trial = 0; trial < 12; trial++) {
            ImageReadParam param = new ImageReadParam();
            param.setSourceRegion(new Rectangle(random.nextInt(30), random.nextInt(20), 9 + random.nextInt(30), 9));
            int step = 1 + random.nextInt(3);
            param.setSourceSubsampling(step, 1 + trial % 2, random.nextInt(step), trial % 2);
            param.setDestinationOffset(new Point(trial % 3, 0));
            peer.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(written(picture, Format.PNG))));
            assertThat(samples(ours.read(0, param))).isEqualTo(samples(peer.read(0, param)));
        }
    }

    @Test
    void bandsAndDestinationsAreHonoured() throws IOException {
        ImageReader reader = reader(Intarsia.encode(Picture.ofInts(1, 1, 4, 8, new int[] {10, 20, 30, 51})));
        ImageReadParam param = reader.getDefaultReadParam();
        param.setSourceBands(new int[] {2});
        assertThat(samples(reader.read(0, param))).containsExactly(30);
        assertThat(reader.readRaster(0, param).getPixel(0, 0, (int[]) null)).containsExactly(30);
        param.setDestination(new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY));
        assertThat(samples(reader.read(0, param))).containsExactly(30 * 257);
        param.setDestination(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB));
        assertThatThrownBy(() -> reader.read(0, param)).isInstanceOf(IllegalArgumentException.class);
        param.setDestinationBands(new int[] {1});
        assertThat(reader.read(0, param)).isSameAs(param.getDestination());
        assertThat(samples(param.getDestination())).containsExactly(0, 30, 0);
        ImageReadParam typed = reader.getDefaultReadParam();
        typed.setDestinationType(ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_INT_ARGB_PRE));
        assertThat(samples(reader.read(0, typed))).containsExactly(2, 4, 6, 51);
    }

    @Test
    void theWriterTakesARegionSubsamplingAndBands() throws IOException {
        Picture picture = noise(9, 9, 3, 8);
        ImageWriteParam param = writer().getDefaultWriteParam();
        param.setSourceRegion(new Rectangle(2, 3, 4, 1));
        param.setSourceSubsampling(2, 1, 1, 0);
        param.setSourceBands(new int[] {1});
        assertThat(Intarsia.decode(write(BufferedImages.toImage(picture), param))
                        .toInts())
                .containsExactly(picture.sample(3, 3, 1), picture.sample(5, 3, 1));
    }

    @Test
    void qualityAndLosslessModeAreThoseOfTheApi() throws IOException {
        Picture picture = ramps(40, 30, 3);
        BufferedImage image = BufferedImages.toImage(picture);
        ImageWriteParam param = writer().getDefaultWriteParam();
        assertThat(write(image, param)).isEqualTo(Intarsia.encode(picture));
        param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        param.setCompressionQuality(0.4f);
        assertThat(write(image, param)).isEqualTo(Intarsia.encode(picture, EncodeOptions.quality(40)));
        for (Tune tune : Tune.values()) {
            param.setCompressionType(tune == Tune.LOOK ? "Lossy-Look" : "Lossy-PSNR");
            param.setCompressionQuality(0.4f);
            assertThat(write(image, param))
                    .isEqualTo(
                            Intarsia.encode(picture, EncodeOptions.quality(40).withTune(tune)));
        }
        param.setCompressionType("Lossless");
        assertThat(write(image, param)).isEqualTo(Intarsia.encode(picture));
    }

    @Test
    void theSizeIsToldWithoutDecodingAndLimitsCanBeSet() throws IOException {
        ImageReader reader = reader(Intarsia.encode(noise(20, 10, 1, 8)));
        List<String> events = new ArrayList<>();
        reader.addIIOReadProgressListener(listener(IIOReadProgressListener.class, events::add));
        assertThat(List.of(reader.getWidth(0), reader.getHeight(0), reader.getNumImages(true)))
                .containsExactly(20, 10, 1);
        assertThat(events).isEmpty();
        IntarsiaReadParam param = (IntarsiaReadParam) reader.getDefaultReadParam();
        param.setLimits(new Limits(199, 0));
        assertThatThrownBy(() -> reader.read(0, param))
                .isInstanceOf(IIOException.class)
                .hasMessageContaining("199");
        assertThatThrownBy(() -> reader.read(1)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void readingReportsProgressAndCanBeAbortedAndRepeated() throws IOException {
        Picture picture = noise(20, 10, 1, 8);
        ImageReader reader = reader(Intarsia.encode(picture));
        List<String> events = new ArrayList<>();
        reader.addIIOReadProgressListener(listener(IIOReadProgressListener.class, event -> {
            events.add(event);
            if (events.size() == 2) {
                reader.abort();
            }
        }));
        assertThat(samples(reader.read(0))).hasSize(200).containsOnly(0);
        assertThat(events).containsExactly("imageStarted", "imageProgress", "readAborted");
        assertThat(samples(reader.read(0))).isEqualTo(picture.toInts());
        assertThat(events).endsWith("imageProgress", "imageComplete");
    }

    @Test
    void anAbortedWriteWritesNothing() throws IOException {
        ImageWriter writer = writer();
        List<String> events = new ArrayList<>();
        writer.addIIOWriteProgressListener(listener(IIOWriteProgressListener.class, event -> {
            events.add(event);
            writer.abort();
        }));
        assertThat(write(writer, new IIOImage(randomImage(9, 9, 1), null, null), null))
                .isEmpty();
        assertThat(events).startsWith("imageStarted").endsWith("writeAborted");
    }

    @Test
    void standardMetadataDescribesThePictureAndCarriesItsBlocks() throws IOException {
        Picture picture = noise(5, 4, 2, 16)
                .withMetadata(Metadata.NONE.with(Kind.GAMMA, ints(50_000)).with(Kind.XMP, text("<x/>")));
        IIOImage all = reader(Intarsia.encode(picture)).readAll(0, null);
        IIOMetadataNode tree = (IIOMetadataNode) all.getMetadata().getAsTree(STANDARD);
        assertThat(attribute(tree, "ColorSpaceType", "name")).isEqualTo("GRAY");
        assertThat(attribute(tree, "BitsPerSample", "value")).isEqualTo("16 16");
        assertThat(attribute(tree, "Alpha", "value")).isEqualTo("nonpremultiplied");
        assertThat(attribute(tree, "Gamma", "value")).isEqualTo("0.5");
        assertThat(Intarsia.decode(write(writer(), all, null))).isEqualTo(picture);
    }

    @Test
    void gammaIsTakenFromAnotherFormatsMetadata() throws IOException {
        ImageReader peer = Plugins.jdkReader("png");
        byte[] file = png(1, 1, 8, 0, chunk("gAMA", ints(45455)), data(0, 1));
        peer.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
        assertThat(Intarsia.decode(write(writer(), peer.readAll(0, null), null))
                        .metadata()
                        .get(Kind.GAMMA))
                .contains(ints(45455));
    }

    @Test
    void aTruncatedFileIsAnIioExceptionAndAForeignOneIsNotClaimed() throws IOException {
        byte[] file = Intarsia.encode(noise(9, 9, 1, 8));
        assertThatThrownBy(() -> reader(Arrays.copyOf(file, 20)).read(0)).isInstanceOf(IIOException.class);
        assertThat(ImageIO.read(new ByteArrayInputStream(text("IT is text")))).isNull();
    }

    @Test
    void aWholeStreamOfPacketsIsRead() throws IOException {
        byte[] stream =
                Intarsia.encode(ramps(20, 10, 3), EncodeOptions.quality(70).withPacketSize(256));
        assertThat(samples(ImageIO.read(new ByteArrayInputStream(stream))))
                .isEqualTo(Intarsia.decode(stream).toInts());
    }

    static String attribute(IIOMetadataNode tree, String element, String name) {
        return ((IIOMetadataNode) tree.getElementsByTagName(element).item(0)).getAttribute(name);
    }

    /** A listener that passes on the name of each call. */
    private static <T> T listener(Class<T> type, Consumer<String> calls) {
        return type.cast(Proxy.newProxyInstance(
                PluginTest.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    calls.accept(method.getName());
                    return null;
                }));
    }

    static ImageReader reader(byte[] file) {
        ImageReader reader = ImageIO.getImageReadersBySuffix("ita").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
        return reader;
    }

    static ImageWriter writer() {
        return ImageIO.getImageWritersByFormatName("ita").next();
    }

    static byte[] write(BufferedImage image, ImageWriteParam param) throws IOException {
        return write(writer(), new IIOImage(image, null, null), param);
    }

    static byte[] write(ImageWriter writer, IIOImage image, ImageWriteParam param) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, image, param);
        }
        return bytes.toByteArray();
    }
}
