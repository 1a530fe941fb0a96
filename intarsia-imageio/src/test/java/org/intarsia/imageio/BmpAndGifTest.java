package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.Fixtures.colours;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.randomImage;
import static org.intarsia.imageio.Fixtures.readByJdk;
import static org.intarsia.imageio.Fixtures.samples;
import static org.intarsia.imageio.Fixtures.written;
import static org.intarsia.imageio.Fixtures.writtenByJdk;
import static org.intarsia.imageio.PngParts.ints;

import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageWriteParam;
import org.intarsia.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BmpAndGifTest {
    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_3BYTE_BGR, BufferedImage.TYPE_BYTE_INDEXED, BufferedImage.TYPE_BYTE_BINARY})
    void bitmapsFromTheJdkAreRead(int type) throws IOException {
        BufferedImage image = randomImage(13, 7, type);
        Picture picture = PictureFiles.read(writtenByJdk("bmp", param -> {}, image));
        assertThat(colours(BufferedImages.toImage(picture))).isEqualTo(colours(image));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4})
    void writtenBitmapsComeBackHereAndInTheJdk(int channels) throws IOException {
        Picture picture = noise(13, 7, channels, 8);
        byte[] file = written(picture, Format.BMP);
        assertThat(PictureFiles.read(file)).isEqualTo(picture);
        assertThat(samples(readByJdk("bmp", file))).isEqualTo(picture.toInts());
    }

    @Test
    void greyWithAlphaIsWrittenAsRgba() throws IOException {
        Picture picture = Picture.ofInts(1, 1, 2, 8, new int[] {64, 9});
        assertThat(PictureFiles.read(written(picture, Format.BMP)).toInts()).containsExactly(64, 64, 64, 9);
    }

    @ParameterizedTest
    @ValueSource(ints = {ImageWriteParam.MODE_DISABLED, ImageWriteParam.MODE_DEFAULT})
    void aGifKeepsItsIndicesAndTransparency(int interlacing) throws IOException {
        Picture picture = noise(13, 17, 1, 2).withPalette(new int[] {0xFF102030, 0x00405060, 0xFF708090, 0xFFA0B0C0});
        byte[] file =
                writtenByJdk("gif", param -> param.setProgressiveMode(interlacing), BufferedImages.toImage(picture));
        assertThat(PictureFiles.read(file)).isEqualTo(picture);
    }
}
