package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.linearProfile;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.samples;
import static org.intarsia.imageio.PluginTest.STANDARD;
import static org.intarsia.imageio.PluginTest.attribute;
import static org.intarsia.imageio.PluginTest.reader;
import static org.intarsia.imageio.PluginTest.write;
import static org.intarsia.imageio.PluginTest.writer;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.intarsia.ArrayLayout;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.Resolution;
import org.intarsia.Resolution.Unit;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.intarsia.imageio.awt.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples mean the same on both sides of the plugin: their colours, their roles and their size on paper. */
class PluginMeaningTest {
    private static final Metadata FAX = Metadata.NONE.withResolution(new Resolution(204, 98, Unit.INCH));

    @ParameterizedTest
    @CsvSource({"3,5", "4,6"})
    void aProfileLeavesTheTypeStandardAndEveryListedTypeShowsTheSameColour(int channels, int type) throws IOException {
        int[] values = channels == 3 ? new int[] {55, 13, 255} : new int[] {55, 13, 255, 255};
        ImageReader reader = reader(Intarsia.encode(Picture.ofInts(1, 1, channels, 8, values)
                .withMetadata(Metadata.NONE.with(Kind.ICC_PROFILE, linearProfile()))));
        assertThat(reader.read(0).getType()).isEqualTo(type);
        assertThat(samples(reader.read(0))).isEqualTo(values);
        for (Iterator<ImageTypeSpecifier> types = reader.getImageTypes(0); types.hasNext(); ) {
            ImageReadParam param = reader.getDefaultReadParam();
            param.setDestinationType(types.next());
            // Linear 55 and 13 are 128 and 64 in sRGB.
            Color shown = new Color(reader.read(0, param).getRGB(0, 0));
            assertThat(shown.getRed()).isCloseTo(128, within(2));
            assertThat(shown.getGreen()).isCloseTo(64, within(2));
            assertThat(shown.getBlue()).isCloseTo(255, within(2));
        }
    }

    @Test
    void indicesAreNeverReadAsGreysNorGreysAsIndices() throws IOException {
        ImageReader indexed =
                reader(Intarsia.encode(Picture.ofInts(1, 1, 1, 8, new int[] {1}).withPalette(new int[] {-1, -200, 0})));
        ImageReadParam param = indexed.getDefaultReadParam();
        param.setDestinationType(ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_BYTE_GRAY));
        assertThatThrownBy(() -> indexed.read(0, param)).isInstanceOf(IIOException.class);
        param.setDestination(new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY));
        assertThatThrownBy(() -> indexed.read(0, param)).isInstanceOf(IIOException.class);
        param.setDestination(new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_INDEXED));
        assertThatThrownBy(() -> indexed.read(0, param)).isInstanceOf(IIOException.class);
        assertThatThrownBy(() -> reader(Intarsia.encode(noise(1, 1, 1, 8))).read(0, param))
                .isInstanceOf(IIOException.class);
        param.setDestination(indexed.getRawImageType(0).createBufferedImage(1, 1));
        assertThat(indexed.read(0, param).getRGB(0, 0)).isEqualTo(-200);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
    void chosenBandsOfAnyPackingKeepTheirIntensity(int type) throws IOException {
        BufferedImage image = new BufferedImage(2, 1, type);
        image.setRGB(0, 0, 2, 1, new int[] {0x80FFFFFF, 0x80FF0000}, 0, 2);
        ImageWriteParam param = writer().getDefaultWriteParam();
        param.setSourceBands(new int[] {2, 1, 0});
        assertThat(Intarsia.decode(write(image, param)).toInts()).containsExactly(255, 255, 255, 0, 0, 255);
    }

    @Test
    void aBareRasterOfUnequalBandsStaysWhite() throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_565_RGB);
        image.setRGB(0, 0, -1);
        byte[] file = write(writer(), new IIOImage(image.getRaster(), null, null), null);
        assertThat(Intarsia.decode(file)).isEqualTo(Picture.ofInts(1, 1, 3, 6, new int[] {63, 63, 63}));
    }

    @Test
    void resolutionGoesThroughTheStandardTreeBothWays() throws IOException {
        Picture picture = noise(4, 4, 3, 8).withMetadata(FAX);
        IIOMetadataNode tree = (IIOMetadataNode)
                reader(Intarsia.encode(picture)).getImageMetadata(0).getAsTree(STANDARD);
        assertThat(Float.parseFloat(attribute(tree, "HorizontalPixelSize", "value")))
                .isEqualTo((float) (25.4 / 204));
        assertThat(Float.parseFloat(attribute(tree, "VerticalPixelSize", "value")))
                .isEqualTo((float) (25.4 / 98));
        assertThat(Float.parseFloat(attribute(tree, "PixelAspectRatio", "value")))
                .isEqualTo(98f / 204);
        BufferedImage image = BufferedImages.toImage(picture);
        IIOMetadata fresh = writer().getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        fresh.mergeTree(STANDARD, tree);
        assertThat(Intarsia.decode(write(writer(), new IIOImage(image, null, fresh), null)))
                .isEqualTo(picture);
    }

    @Test
    void resolutionIsTakenFromTheJdksPngReader() throws IOException {
        Metadata print = Metadata.NONE.withResolution(new Resolution(11_811, 5906, Unit.METRE));
        ImageReader peer = Plugins.jdkReader("png");
        byte[] png = Fixtures.written(noise(4, 4, 3, 8).withMetadata(print), Format.PNG);
        peer.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
        assertThat(Intarsia.decode(write(writer(), peer.readAll(0, null), null)).metadata())
                .isEqualTo(print);
    }

    @Test
    void metadataFollowsSubsamplingAndIsNotKeptForAnotherSize() throws IOException {
        ImageReader reader = reader(Intarsia.encode(noise(8, 8, 1, 8).withMetadata(FAX)));
        ImageReadParam halved = reader.getDefaultReadParam();
        halved.setSourceSubsampling(2, 2, 0, 0);
        ImageWriteParam squeezed = writer().getDefaultWriteParam();
        squeezed.setSourceSubsampling(2, 1, 0, 0);
        assertThat(Intarsia.decode(write(writer(), reader.readAll(0, halved), squeezed))
                        .metadata()
                        .resolution())
                .hasValue(new Resolution(51, 49, Unit.INCH));

        Picture placed = noise(8, 8, 1, 8).withMetadata(Metadata.NONE.with(Kind.NIFTI_HEADER, bytes(1)));
        IIOImage all = reader(Intarsia.encode(placed)).readAll(0, null);
        all.setRenderedImage(new BufferedImage(3, 3, BufferedImage.TYPE_BYTE_GRAY));
        List<String> warnings = new ArrayList<>();
        ImageWriter writer = writer();
        writer.addIIOWriteWarningListener((source, index, warning) -> warnings.add(warning));
        assertThat(Intarsia.decode(write(writer, all, null)).metadata()).isEqualTo(Metadata.NONE);
        assertThat(warnings).singleElement().asString().contains("another size");
    }

    @ParameterizedTest
    @CsvSource({
        "UINT16,7",
        "INT32,5",
        "UINT8,20",
        "FLOAT32,6",
        "FLOAT64,1",
        "FLOAT64,2",
        "FLOAT64,3",
        "INT16,4",
        "FLOAT32,2"
    })
    void manyBandsAndDoublesGoBothWays(SampleType type, int channels) throws IOException {
        ArrayLayout layout = channels <= 4 && channels > 1
                ? ArrayLayout.of(type, 3, 4, channels)
                : ArrayLayout.ofFrame(type, 4, 3, channels);
        byte[] samples = new byte[12 * layout.pixelBytes()];
        Random random = new Random(channels);
        for (int i = 0; i < 12 * channels; i++) {
            type.setLong(
                    samples, i, type.isFloat() ? random.nextLong() & ~(1L << (type.bits() - 2)) : random.nextLong());
        }
        SampleArray array = SampleArray.ofBytes(layout, samples);
        IIOImage all =
                reader(Intarsia.encodeArray(array, EncodeOptions.lossless())).readAll(0, null);
        assertThat(all.getRenderedImage().getColorModel().hasAlpha()).isFalse();
        assertThat(all.getRenderedImage().getData().getPixels(0, 0, 4, 3, (double[]) null))
                .isEqualTo(array.toDoubles());
        SampleArray back = Intarsia.decodeArray(write(writer(), all, null), DecodeOptions.DEFAULT);
        assertThat(back.layout().type()).isEqualTo(type);
        assertThat(back.toBytes()).isEqualTo(samples);
    }

    @Test
    void halfFloatsAreWidenedAndLongsAreRefusedByName() throws IOException {
        SampleArray half = SampleArray.ofBytes(ArrayLayout.of(SampleType.FLOAT16, 1, 1), bytes(0, 0xC1));
        assertThat(reader(Intarsia.encodeArray(half, EncodeOptions.lossless()))
                        .read(0)
                        .getRaster()
                        .getSampleFloat(0, 0, 0))
                .isEqualTo(-2.5f);
        SampleArray wide = SampleArray.ofLongs(ArrayLayout.of(SampleType.INT64, 1, 1), new long[1]);
        ImageReader reader = reader(Intarsia.encodeArray(wide, EncodeOptions.lossless()));
        assertThatThrownBy(() -> reader.read(0))
                .isInstanceOf(IIOException.class)
                .hasMessageContaining("64-bit integers");
    }
}
