package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.Fixtures.assertRefused;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.readByJdk;
import static org.intarsia.imageio.Fixtures.samples;
import static org.intarsia.imageio.Fixtures.text;
import static org.intarsia.imageio.Fixtures.written;
import static org.intarsia.imageio.Fixtures.writtenByJdk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.imageio.ImageWriteParam;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.Intarsia;
import org.intarsia.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TiffTest {
    @ParameterizedTest
    @CsvSource({
        "1,1,CCITT T.6",
        "1,4,PackBits",
        "1,8,LZW",
        "1,16,LZW",
        "2,8,Deflate",
        "3,8,LZW",
        "3,16,ZLib",
        "4,16,LZW"
    })
    void stripsAndTilesFromTheJdkAreRead(int channels, int bits, String compression) throws IOException {
        Picture picture = noise(37, 21, channels, bits);
        for (boolean tiled : new boolean[] {false, true}) {
            byte[] file = writtenByJdk(
                    "tiff",
                    param -> {
                        param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                        param.setCompressionType(compression);
                        if (tiled) {
                            param.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
                            param.setTiling(16, 16, 0, 0);
                        }
                    },
                    BufferedImages.toImage(picture));
            assertThat(PictureFiles.read(file).toInts()).isEqualTo(picture.toInts());
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1", "1,8", "1,16", "1,32", "2,8", "3,8", "3,16", "4,8", "4,16"})
    void theJdkReadsWhatIsWritten(int channels, int bits) throws IOException {
        Picture picture = noise(37, 21, channels, bits);
        assertThat(samples(readByJdk("tiff", written(picture, Format.TIFF)))).isEqualTo(picture.toInts());
    }

    @Property(seed = "5", tries = 70)
    void everyLayoutComesBack(
            @ForAll @IntRange(min = 1, max = 4) int channels, @ForAll @IntRange(min = 1, max = 17) int bits)
            throws IOException {
        Picture picture = noise(13, 5, channels, bits == 17 ? 32 : bits);
        assertThat(PictureFiles.read(written(picture, Format.TIFF))).isEqualTo(picture);
    }

    @Test
    void manyStripsComeBack() throws IOException {
        Picture picture = noise(400, 500, 3, 8);
        assertThat(PictureFiles.read(written(picture, Format.TIFF))).isEqualTo(picture);
    }

    @ParameterizedTest
    @EnumSource(names = {"TIFF", "PFM"})
    void floatsComeBackBitForBit(Format format) throws IOException {
        float[] values = {-0f, 1e30f, -7.5f, Float.MIN_VALUE, Float.NEGATIVE_INFINITY, Float.intBitsToFloat(0x7FC01234)
        };
        for (int channels : new int[] {1, 3}) {
            Picture picture = Picture.ofFloats(6 / channels, 1, channels, values);
            Picture read = PictureFiles.read(written(picture, format));
            assertThat(Intarsia.decode(Intarsia.encode(read))).isEqualTo(picture);
        }
    }

    @Test
    void signedSamplesKeepTheirOrderAndComeBackSigned() throws IOException {
        Picture picture = PictureFiles.read(tiff(bytes(0xFF, 0xFF, 0, 1), 256, 2, 258, 16, 339, 2));
        assertThat(picture.toInts()).containsExactly(32767, 32769);
        assertThat(samples(readByJdk("tiff", written(picture, Format.TIFF)))).containsExactly(-1, 1);
    }

    @Test
    void packedWhiteIsZeroAndPremultipliedSamplesAreUnderstood() throws IOException {
        assertThat(PictureFiles.read(tiff(bytes(0x12, 0x34, 0x56), 256, 2, 258, 12))
                        .toInts())
                .containsExactly(0x123, 0x456);
        assertThat(PictureFiles.read(tiff(bytes(55), 258, 8, 262, 0)).toInts()).containsExactly(200);
        assertThat(PictureFiles.read(tiff(bytes(20, 51), 258, 8, 277, 2, 338, 1))
                        .toInts())
                .containsExactly(100, 51);
        assertThat(PictureFiles.read(tiff(bytes(0xC1, 0), 258, 16, 339, 3)).toFloats())
                .containsExactly(-2.5f);
        assertThat(PictureFiles.read(tiff(bytes(55, 155, 205, 51), 258, 8, 262, 5, 277, 4))
                        .toInts())
                .containsExactly(160, 80, 40);
    }

    @Test
    void theOrientationTagIsApplied() throws IOException {
        Picture picture = PictureFiles.read(tiff(bytes(1, 2), 256, 2, 258, 8, 274, 8));
        assertThat(picture).isEqualTo(Picture.ofInts(1, 2, 1, 8, new int[] {2, 1}));
    }

    @Test
    void aPaletteStaysAPalette() throws IOException {
        Picture picture = noise(9, 4, 1, 2).withPalette(new int[] {0xFF102030, 0xFFFF0000, 0xFF000000, 0xFF808182});
        assertThat(PictureFiles.read(written(picture, Format.TIFF))).isEqualTo(picture);
    }

    @Test
    void bigTiffIsRead() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(140)
                .put(text("MM\0+\0\10\0\0"))
                .putLong(18)
                .put(bytes(7, 9))
                .putLong(5);
        int[] fields = {256, 2, 257, 1, 258, 8, 273, 16, 279, 2};
        for (int i = 0; i < fields.length; i += 2) {
            file.putShort((short) fields[i]).putShort((short) 16).putLong(1).putLong(fields[i + 1]);
        }
        assertThat(PictureFiles.read(file.array()).toInts()).containsExactly(7, 9);
    }

    @Test
    void whatAPictureCannotHoldIsNamed() {
        assertRefused(tiff(new byte[8], 258, 64, 339, 3), "64 bits");
        assertRefused(tiff(new byte[8], 258, 8, 277, 8), "8 channels");
    }

    /** A big-endian file of one strip: one grey pixel, unless these pairs of tag and value say otherwise. */
    static byte[] tiff(byte[] strip, int... pairs) {
        SortedMap<Integer, Integer> fields = new TreeMap<>(Map.of(256, 1, 257, 1, 262, 1, 273, 8, 279, strip.length));
        for (int i = 0; i < pairs.length; i += 2) {
            fields.put(pairs[i], pairs[i + 1]);
        }
        ByteBuffer file = ByteBuffer.allocate(14 + strip.length + 12 * fields.size());
        file.put(text("MM\0*")).putInt(8 + strip.length).put(strip).putShort((short) fields.size());
        fields.forEach((tag, value) ->
                file.putShort(tag.shortValue()).putShort((short) 4).putInt(1).putInt(value));
        return file.array();
    }
}
