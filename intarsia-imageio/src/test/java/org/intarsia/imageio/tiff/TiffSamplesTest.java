package org.intarsia.imageio.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.intarsia.imageio.tiff.Tiffs.assertRefused;
import static org.intarsia.imageio.tiff.Tiffs.notices;
import static org.intarsia.imageio.tiff.Tiffs.page;
import static org.intarsia.imageio.tiff.Tiffs.read;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import javax.imageio.ImageIO;
import org.intarsia.ChannelRole;
import org.intarsia.SampleArray;
import org.intarsia.imageio.PictureFiles;
import org.intarsia.imageio.tiff.directory.StoredDirectory;
import org.intarsia.imageio.tiff.directory.TiffFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files made by hand, whose samples the specification fixes. */
class TiffSamplesTest {
    @ParameterizedTest
    @CsvSource({
        "8,1,,0",
        "8,1,300,255",
        "16,2,-9999,-9999",
        "32,3,-inf,-Infinity",
        "16,3,-9999,-10000",
        "16,3,1e-7,1.1920928955078125E-7"
    })
    void aStripThatWasLeftOutIsNoData(int bits, int format, String noData, double expected) throws IOException {
        Tiffs page = page(1, 2, new byte[bits / 8])
                .with(258, bits)
                .with(339, format)
                .with(278, 1)
                .with(273, 8, 0)
                .with(279, bits / 8, 0);
        assertThat(read((noData == null ? page : page.with(42113, noData)).file())
                        .toDoubles())
                .containsExactly(0, expected);
    }

    @Test
    void whiteAsZeroKeepsItsLookAndIsStoredAgainAsItWas() throws IOException {
        SampleArray array =
                read(page(3, 1, 0b1010_0000).with(258, 1).with(262, 0).file());
        assertThat(array.toLongs()).containsExactly(0, 1, 0);
        byte[] back = Tiffs.write(array);
        assertThat(first(back).number(262, -1)).isZero();
        assertThat(read(back)).isEqualTo(array);
    }

    @ParameterizedTest
    @CsvSource({
        "6553,32767,65535,FF197FFF",
        "4352,8704,65280,FF1122FF",
        "17,34,255,FF1122FF",
        "4369,8738,65535,FF1122FF"
    })
    void labelsStayLabelsUnderAnyColourMap(int red, int green, int blue, String colour) throws IOException {
        byte[] file = page(2, 1, 0x40)
                .with(258, 1)
                .with(262, 3)
                .with(320, 0, red, 0, green, 0, blue)
                .file();
        SampleArray array = read(file);
        assertThat(array.toLongs()).containsExactly(0, 1);
        assertThat(array.palette()).contains(new int[] {0xFF000000, HexFormat.fromHexDigits(colour)});
        assertThat(first(Tiffs.write(array)).numbers(320, 6)).containsExactly(0, red, 0, green, 0, blue);
    }

    @Test
    void signedSamplesWithWhiteAsZeroStayAsStored() throws IOException {
        SampleArray array = read(page(1, 1, 0xFE).with(262, 0).with(339, 2).file());
        assertThat(array.toLongs()).containsExactly(-2);
        assertThat(first(Tiffs.write(array)).number(262, -1)).isZero();
    }

    @Test
    void alphaGoesIntoThePaletteIfEachIndexHasOnlyOne() throws IOException {
        int[] map = new int[48];
        map[1] = 0xFFFF;
        SampleArray indexed = read(page(2, 1, 0x0F, 0x15)
                .with(258, 4)
                .with(262, 3)
                .with(277, 2)
                .with(338, 2)
                .with(320, map)
                .file());
        assertThat(indexed.toLongs()).containsExactly(0, 1);
        assertThat(indexed.palette().orElseThrow()).startsWith(0xFF000000, 0x55FF0000);
        assertThat(read(Tiffs.write(indexed))).isEqualTo(indexed);
        byte[] mixed = page(2, 1, 0x1F, 0x15)
                .with(258, 4)
                .with(262, 3)
                .with(277, 2)
                .with(338, 2)
                .with(320, map)
                .file();
        assertThat(read(mixed).toLongs()).containsExactly(255, 0, 0, 255, 255, 0, 0, 0x55);
        assertThat(notices(mixed)).singleElement().asString().contains("indices");
    }

    @Test
    void anUnspecifiedBandIsNotAlpha() throws IOException {
        byte[] file =
                page(1, 1, 1, 2, 3, 4).with(262, 2).with(277, 4).with(338, 0).file();
        assertThat(read(file).layout().roles()).endsWith(ChannelRole.COLOUR, ChannelRole.BAND);
        assertThat(first(Tiffs.write(SampleArray.of(PictureFiles.read(file)))).numbers(338, 9))
                .containsExactly(0);
    }

    @Test
    void premultipliedColoursAreStoredAgainAsTheyWere() throws IOException {
        SampleArray array =
                read(page(2, 1, 20, 51, 1, 3).with(277, 2).with(338, 1).file());
        assertThat(array.toLongs()).containsExactly(100, 51, 85, 3);
        assertThat(notices(page(1, 1, 52, 51).with(277, 2).with(338, 1).file()))
                .last()
                .asString()
                .contains("beyond their alpha");
        assertThat(first(Tiffs.write(array)).number(338, 0)).isEqualTo(1);
        assertThat(read(Tiffs.write(array))).isEqualTo(array);
    }

    /** The second colour is sRGB's red, which is L 54.29, a 80.81, b 69.89 under D50. */
    @ParameterizedTest
    @CsvSource({
        "8,8,FF0000,255,255,255",
        "9,8,FF8080,255,255,255",
        "10,8,778060,111,111,111",
        "8,16,8AFB50CF45E4,65535,0,0"
    })
    void labBecomesSrgb(int photometric, int bits, String stored, int red, int green, int blue) throws IOException {
        byte[] file = page(1, 1, HexFormat.of().parseHex(stored))
                .with(258, bits)
                .with(262, photometric)
                .with(277, 3)
                .file();
        assertThat(read(file).toDoubles())
                .containsExactly(new double[] {red, green, blue}, within(bits == 8 ? 0.0 : 60));
        assertThat(notices(file)).containsExactly("converted Lab to sRGB");
    }

    @Test
    void yCbCrTakesItsRangeAndItsPlanesFromItsFields() throws IOException {
        Tiffs studio = page(2, 1, 235, 128, 128, 16, 128, 128)
                .with(262, 6)
                .with(277, 3)
                .with(530, 1, 1);
        assertThat(read(studio.with(532, 16, 235, 128, 240, 128, 240).file()).toLongs())
                .containsExactly(255, 255, 255, 0, 0, 0);
        Tiffs planes =
                page(2, 2, 76, 76, 76, 176, 85, 255).with(262, 6).with(277, 3).with(284, 2);
        assertThat(read(planes.with(273, 8, 12, 13).with(279, 4, 1, 1).file()).toLongs())
                .containsExactly(254, 0, 0, 254, 0, 0, 254, 0, 0, 255, 100, 100);
    }

    /** Copiers write no JFIF segment, and number the components from 0; a decoder that guesses takes them for RGB. */
    @Test
    void aJpegMeansWhatThePageSays() throws IOException {
        byte[] jpeg = whiteJpeg();
        for (int c = 0; c < 3; c++) {
            jpeg[marker(jpeg, 0xC0) + 10 + 3 * c] = (byte) c;
            jpeg[marker(jpeg, 0xDA) + 5 + 2 * c] = (byte) c;
        }
        jpeg[3] = (byte) 0xFE;
        assertThat(read(page(16, 16, jpeg)
                                .with(259, 7)
                                .with(262, 6)
                                .with(277, 3)
                                .file())
                        .toLongs())
                .containsOnly(255);
    }

    @Test
    void oldStyleJpegIsReadWithItsTablesInAStreamOrInFields() throws IOException {
        byte[] jpeg = whiteJpeg();
        int scan = marker(jpeg, 0xDA) + 14;
        int steps = 8 + marker(jpeg, 0xDB) + 5;
        int dc = 8 + marker(jpeg, 0xC4) + 5;
        int length = jpeg.length - 2 - scan;
        Tiffs inStream = page(16, 32, jpeg).with(513, 8).with(514, scan);
        Tiffs inFields = page(16, 32, jpeg)
                .with(519, steps, steps + 69)
                .with(520, dc, dc + 216)
                .with(521, dc + 33, dc + 249);
        for (Tiffs page : new Tiffs[] {inStream, inFields}) {
            page.with(259, 6)
                    .with(262, 6)
                    .with(278, 16)
                    .with(273, 8 + scan, 8 + scan)
                    .with(279, length, length);
            assertThat(read(page.file()).toLongs()).hasSize(16 * 32 * 3).containsOnly(255);
        }
    }

    /** The codes are: clear, 7, the entry being defined (7 7), 9 and end. */
    @ParameterizedTest
    @CsvSource({"8001E0409808", "000F084C1010"})
    void lzwIsReadInEitherOrderOfBits(String codes) throws IOException {
        assertThat(read(page(4, 1, HexFormat.of().parseHex(codes)).with(259, 5).file())
                        .toLongs())
                .containsExactly(7, 7, 7, 9);
    }

    /** The first row is white 2, black 0, white 2 and black 4; the second moves the empty run's start to the left. */
    @Test
    void aFaxRowMayReferToAnEmptyRun() throws IOException {
        byte[] strip = HexFormat.of().parseHex("2E1B976B80");
        assertThat(read(page(8, 2, strip).with(258, 1).with(259, 4).file()).toLongs())
                .containsExactly(0, 0, 0, 0, 1, 1, 1, 1, 0, 1, 0, 0, 1, 1, 1, 1);
    }

    @Test
    void floatsOf24BitsAreWidened() throws IOException {
        assertThat(read(page(3, 1, 0xC0, 0x40, 0, 0x7F, 0, 0, 0, 0x80, 0)
                                .with(258, 24)
                                .with(339, 3)
                                .file())
                        .toDoubles())
                .containsExactly(-2.5, Double.POSITIVE_INFINITY, 0x1p-63);
    }

    @Test
    void packedSignedSamplesKeepTheirSign() throws IOException {
        SampleArray array =
                read(page(2, 1, 0xFF, 0xE7, 0xFF).with(258, 12).with(339, 2).file());
        assertThat(array.toLongs()).containsExactly(-2, 2047);
        assertThat(read(Tiffs.write(array))).isEqualTo(array);
    }

    @ParameterizedTest
    @CsvSource({
        "259,34887,LERC", "259,34712,JPEG 2000", "259,50002,JPEG XL", "259,34661,JBIG", "259,60000,unknown scheme",
        "262,32803,raw mosaic", "262,5,only CMYK", "339,6,complex numbers", "258,24,24-bit integers", "50706,1,raw file"
    })
    void whatIsNotReadIsNamedInWords(int tag, int value, String name) {
        assertRefused(page(1, 1, new byte[8]).with(tag, value).file(), name);
    }

    @Test
    void aWrongChecksumIsNoticed() throws IOException {
        byte[] file = Tiffs.write(read(page(2, 1, 5, 6).file()));
        file[(int) (first(file).number(273, 0) + first(file).number(279, 0) - 1)]++;
        assertRefused(file, "Deflate data is damaged");
    }

    private static StoredDirectory first(byte[] file) throws IOException {
        return TiffFile.of(file).first();
    }

    private static byte[] whiteJpeg() throws IOException {
        BufferedImage image = new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB);
        int[] white = new int[16 * 16];
        Arrays.fill(white, -1);
        image.setRGB(0, 0, 16, 16, white, 0, 16);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, "jpeg", out);
        return out.toByteArray();
    }

    private static int marker(byte[] jpeg, int code) {
        int at = 0;
        while (jpeg[at] != (byte) 0xFF || jpeg[at + 1] != (byte) code) {
            at++;
        }
        return at;
    }
}
