package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.Fixtures.assertRefused;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.colours;
import static org.intarsia.imageio.Fixtures.join;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.readByJdk;
import static org.intarsia.imageio.Fixtures.samples;
import static org.intarsia.imageio.Fixtures.text;
import static org.intarsia.imageio.Fixtures.written;
import static org.intarsia.imageio.Fixtures.writtenByJdk;
import static org.intarsia.imageio.PngParts.chunk;
import static org.intarsia.imageio.PngParts.data;
import static org.intarsia.imageio.PngParts.ints;
import static org.intarsia.imageio.PngParts.png;
import static org.intarsia.imageio.PngParts.zlib;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageWriteParam;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngTest {
    @ParameterizedTest
    @CsvSource({"1,1", "1,2", "1,4", "1,8", "1,16", "2,8", "2,16", "3,8", "3,16", "4,8", "4,16"})
    void everyTypeAgreesWithTheJdkBothWays(int channels, int bits) throws IOException {
        for (int width : new int[] {1, 3, 21}) {
            Picture picture = noise(width, 11, channels, bits);
            BufferedImage seen = readByJdk("png", written(picture, Format.PNG));
            assertThat(samples(seen)).isEqualTo(picture.toInts());
            for (int mode : new int[] {ImageWriteParam.MODE_DISABLED, ImageWriteParam.MODE_DEFAULT}) {
                byte[] file = writtenByJdk("png", param -> param.setProgressiveMode(mode), seen);
                assertThat(PictureFiles.read(file)).isEqualTo(picture);
            }
        }
    }

    @Property(seed = "7", tries = 25)
    void randomFiltersAreUndoneAsTheJdkUndoesThem(@ForAll long seed, @ForAll @IntRange(min = 1, max = 900) int width)
            throws IOException {
        Random random = new Random(seed);
        byte[] rows = new byte[60 * (3 * width + 1)];
        // From solid noise to the long stretches of zeros that masks have.
        int gap = 1 << random.nextInt(8);
        for (int at = 0; at < rows.length; at += 1 + random.nextInt(gap)) {
            rows[at] = (byte) random.nextInt();
        }
        for (int at = 0; at < rows.length; at += 3 * width + 1) {
            rows[at] = (byte) random.nextInt(5);
        }
        byte[] file = png(width, 60, 8, 2, chunk("IDAT", zlib(rows)));
        assertThat(PictureFiles.read(file).toInts()).isEqualTo(samples(readByJdk("png", file)));
    }

    @Test
    void aFileOfManyChunksComesBack() throws IOException {
        Picture picture = noise(300, 200, 4, 8);
        assertThat(samples(readByJdk("png", written(picture, Format.PNG)))).isEqualTo(picture.toInts());
    }

    @Test
    void greyAndHiddenColoursStayAsStored() throws IOException {
        byte[] gamma = chunk("gAMA", ints(100_000));
        assertThat(PictureFiles.read(png(3, 1, 8, 0, gamma, data(0, 1, 64, 128)))
                        .toInts())
                .containsExactly(1, 64, 128);
        assertThat(PictureFiles.read(png(3, 1, 8, 4, data(0, 1, 9, 64, 0, 128, 255)))
                        .toInts())
                .containsExactly(1, 9, 64, 0, 128, 255);
        assertThat(PictureFiles.read(png(1, 1, 8, 6, data(0, 10, 20, 30, 0))).toInts())
                .containsExactly(10, 20, 30, 0);
    }

    @Test
    void aPaletteKeepsItsOrderAndAlphas() throws IOException {
        byte[] colours = chunk("PLTE", bytes(9, 9, 9, 1, 2, 3, 9, 9, 9));
        Picture picture = PictureFiles.read(png(3, 1, 2, 3, colours, chunk("tRNS", bytes(7)), data(0, 0b10_00_01_00)));
        assertThat(picture.toInts()).containsExactly(2, 0, 1);
        assertThat(picture.palette().orElseThrow()).containsExactly(0x07090909, 0xFF010203, 0xFF090909);
        assertThat(PictureFiles.read(written(picture, Format.PNG))).isEqualTo(picture);
    }

    @Test
    void anIndexBeyondThePaletteIsKeptAndBlack() throws IOException {
        Picture picture = PictureFiles.read(png(2, 1, 8, 3, chunk("PLTE", bytes(1, 2, 3)), data(0, 0, 255)));
        assertThat(picture.toInts()).containsExactly(0, 255);
        assertThat(picture.expandPalette().toInts()).containsExactly(1, 2, 3, 0, 0, 0);
    }

    @Test
    void aColourKeyBecomesAlphaAndThenAKeyAgain() throws IOException {
        Picture picture = PictureFiles.read(png(2, 1, 4, 0, chunk("tRNS", bytes(0, 5)), data(0, 0x35)));
        assertThat(picture.toInts()).containsExactly(3, 15, 5, 0);
        assertThat(Arrays.copyOfRange(written(picture, Format.PNG), 24, 26)).containsExactly(4, 0);
        assertThat(PictureFiles.read(written(picture, Format.PNG))).isEqualTo(picture);
    }

    @Test
    void aKeyThatNoLongerMatchesTheAlphaIsNotUsed() throws IOException {
        Picture picture = Picture.ofInts(2, 1, 2, 8, new int[] {5, 255, 6, 0})
                .withMetadata(Metadata.NONE.with(Kind.COLOUR_KEY, bytes(0, 5)));
        assertThat(PictureFiles.read(written(picture, Format.PNG)).toInts()).containsExactly(5, 255, 6, 0);
    }

    @Test
    void aDepthThatPngLacksIsScaledUp() throws IOException {
        Picture twelve = Picture.ofInts(3, 1, 1, 12, new int[] {0, 0x123, 0xFFF});
        assertThat(samples(readByJdk("png", written(twelve, Format.PNG)))).containsExactly(0, 0x1231, 0xFFFF);
    }

    @Test
    void compressedXmpIsRead() throws IOException {
        byte[] xmp = chunk("iTXt", join(text("XML:com.adobe.xmp\0\1\0en\0\0"), zlib(text("<x/>"))));
        assertThat(PictureFiles.read(png(1, 1, 8, 0, data(0, 0), xmp))
                        .metadata()
                        .get(Kind.XMP))
                .contains(text("<x/>"));
    }

    @Test
    void everySingleBitFlipIsRefused() throws IOException {
        byte[] file = written(noise(4, 4, 1, 8), Format.PNG);
        for (int bit = 0; bit < 8 * file.length; bit++) {
            byte[] flipped = file.clone();
            flipped[bit / 8] ^= (byte) (1 << (bit % 8));
            assertRefused(flipped, "");
        }
    }

    @Test
    void damageUnderRightChecksumsIsRefused() throws IOException {
        byte[] stream = zlib(bytes(0, 1));
        stream[stream.length - 1]++;
        assertRefused(png(1, 1, 8, 0, chunk("IDAT", stream)), "damaged");
        assertRefused(png(1, 2, 8, 0, data(0, 1)), "too little data");
        assertRefused(png(1, 1, 8, 0, data(5, 1)), "unknown filter");
        assertRefused(png(1, 1, 8, 3, data(0, 1)), "palette");
        assertRefused(png(1, 1, 8, 0, chunk("NEWS", bytes()), data(0, 1)), "NEWS");
    }
}
