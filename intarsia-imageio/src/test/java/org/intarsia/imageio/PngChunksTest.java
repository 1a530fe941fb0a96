package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.exif;
import static org.intarsia.imageio.Fixtures.join;
import static org.intarsia.imageio.Fixtures.linearProfile;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.ramps;
import static org.intarsia.imageio.Fixtures.text;
import static org.intarsia.imageio.Fixtures.written;
import static org.intarsia.imageio.PngParts.chunk;
import static org.intarsia.imageio.PngParts.data;
import static org.intarsia.imageio.PngParts.ints;
import static org.intarsia.imageio.PngParts.png;
import static org.intarsia.imageio.PngParts.zlib;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.Resolution;
import org.intarsia.imageio.common.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngChunksTest {
    private final Heard heard = new Heard();

    @Test
    void ancillaryChunksComeBackByteForByteOnTheirSideOfTheData() throws IOException {
        byte[][] before = {
            chunk("sBIT", bytes(5, 6, 5)),
            chunk("cLLI", ints(1000, 400)),
            chunk("mDCV", ints(1, 2, 3, 4, 5, 6)),
            chunk("pHYs", join(ints(11811, 3937), bytes(1))),
            chunk("tEXt", text("Copyright\0nobody")),
            chunk("zTXt", join(text("Title\0\0"), zlib(text("long")))),
            chunk("bKGD", bytes(0, 1, 0, 2, 0, 3)),
            chunk("prVt", bytes(9))
        };
        byte[] after = chunk("iTXt", text("Author\0\0\0de\0Autor\0\303\251"));

        Picture read = heard.read(png(1, 1, 8, 2, join(before), data(0, 1, 2, 3), after));
        String back = Bytes.text(heard.write(Intarsia.decode(Intarsia.encode(read)), Format.PNG));

        for (byte[] chunk : before) {
            assertThat(back).containsSubsequence(Bytes.text(chunk), "IDAT", Bytes.text(after));
        }
        assertThat(heard.messages).isEmpty();
    }

    @Test
    void damagedAncillaryChunksAreSkippedAndNamed() throws IOException {
        byte[] wrongChecksum = chunk("tEXt", text("a\0b"));
        wrongChecksum[10]++;

        Picture read = heard.read(png(
                2,
                1,
                8,
                0,
                wrongChecksum,
                chunk("iCCP", text("p\0\0junk")),
                chunk("gAMA", bytes(1)),
                chunk("tRNS", bytes(1)),
                data(0, 1, 2)));

        assertThat(read).isEqualTo(Picture.ofInts(2, 1, 1, 8, new int[] {1, 2}));
        assertThat(heard.messages)
                .hasSize(4)
                .allMatch(message -> message.matches("skipped the PNG's .... chunk, which is damaged.*"));
    }

    @Test
    void whatCannotBeCopiedIsNamed() throws IOException {
        heard.read(
                join(png(1, 1, 8, 0, chunk("prVT", bytes(1)), chunk("tIME", new byte[7]), data(0, 1)), text("tail")));

        assertThat(String.join("\n", heard.messages))
                .contains("dropped the PNG's prVT chunk", "time of last change", "after the picture's end");
    }

    @ParameterizedTest
    @CsvSource({"tEXt,exif", "zTXt,exif", "iTXt,APP1"})
    void exifInARawProfileTurnsThePictureOnce(String name, String type) throws IOException {
        byte[] block = join(text("Exif\0\0"), exif(3, ByteOrder.BIG_ENDIAN));
        byte[] digits = text(
                "\n" + type + "\n      " + block.length + "\n" + HexFormat.of().formatHex(block) + "\n");
        byte[] body = name.equals("zTXt")
                ? join(bytes(0), zlib(digits))
                : join(new byte[name.equals("iTXt") ? 4 : 0], digits);

        Picture read = heard.read(png(
                2,
                1,
                8,
                0,
                data(0, 1, 2),
                chunk(name, join(text("Raw profile type " + type + "\0"), body)),
                chunk("tEXt", text("exif:Orientation\0003"))));

        assertThat(read.toInts()).containsExactly(2, 1);
        assertThat(read.metadata()).isEqualTo(Metadata.NONE.with(Kind.EXIF, exif(1, ByteOrder.BIG_ENDIAN)));
    }

    @Test
    void aGreyPngGetsNoRgbProfile() throws IOException {
        Picture grey = noise(3, 3, 1, 8).withMetadata(Metadata.NONE.with(Kind.ICC_PROFILE, linearProfile()));

        assertThat(Bytes.text(heard.write(grey, Format.PNG))).doesNotContain("iCCP");
        assertThat(heard.messages).singleElement().asString().startsWith("dropped the colour profile");
    }

    @Test
    void aBackgroundIndexIsNotWrittenBesideColours() throws IOException {
        Picture read = heard.read(png(1, 1, 8, 3, chunk("PLTE", bytes(1, 2, 3)), chunk("bKGD", bytes(0)), data(0, 0)));

        assertThat(Bytes.text(heard.write(read, Format.PNG))).containsSubsequence("PLTE", "bKGD", "IDAT");
        assertThat(Bytes.text(heard.write(read.expandPalette(), Format.PNG))).doesNotContain("bKGD");
        assertThat(heard.messages).singleElement().asString().contains("bKGD");
    }

    /** 254 and 127 to the inch are 10000 and 5000 to the metre. */
    @Test
    void resolutionIsWrittenInEachFormatsOwnUnit() throws IOException {
        Picture picture = ramps(8, 8, 3)
                .withMetadata(Metadata.NONE.withResolution(new Resolution(254, 127, Resolution.Unit.INCH)));

        assertThat(heard.write(picture, Format.PNG))
                .containsSequence(chunk("pHYs", join(ints(10_000, 5000), bytes(1))));
        assertThat(heard.write(picture, Format.JPEG))
                .containsSequence(join(text("JFIF\0"), bytes(1, 2, 1, 0, 254, 0, 127)));
        assertThat(Arrays.copyOfRange(heard.write(picture, Format.BMP), 38, 46))
                .isEqualTo(bytes(0x10, 0x27, 0, 0, 0x88, 0x13, 0, 0));
        for (Format format : List.of(Format.PNG, Format.JPEG, Format.BMP)) {
            Resolution back =
                    heard.read(written(picture, format)).metadata().resolution().orElseThrow();
            assertThat(Math.round(back.in(Resolution.Unit.INCH).y())).isEqualTo(127);
        }
        heard.messages.clear();
        heard.write(picture, Format.PNM);
        assertThat(heard.messages).containsExactly("dropped the resolution: PNM cannot hold it");
    }
}
