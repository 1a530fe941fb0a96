package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.Fixtures.assertRefused;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.readByJdk;
import static org.intarsia.imageio.Fixtures.samples;
import static org.intarsia.imageio.Fixtures.text;
import static org.intarsia.imageio.Fixtures.written;

import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.Intarsia;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PnmTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "P2 3 1 255 1 64 128",
                "P2\r\n# made by hand\r\n3 1\r\n255\r\n1 64 128\r\n",
                "\357\273\277P2#c\n3\t1 #w\r255\n001\n#between\n64\n128\n\n",
                "P5 3 1 255\n\1@\200",
                "P5\r\n3 1\r\n255\r\n\1@\200",
                "P5 3 1 255#c\n\1@\200\n",
                "P7\nWIDTH 3\nHEIGHT 1\nDEPTH 1\nMAXVAL 255\nTUPLTYPE GRAYSCALE\nENDHDR\n\1@\200"
            })
    void everySpellingGivesTheSameGreys(String file) throws IOException {
        Picture read = PictureFiles.read(text(file));

        assertThat(read.withMetadata(read.metadata().without(Kind.COMMENT)))
                .isEqualTo(Picture.ofInts(3, 1, 1, 8, new int[] {1, 64, 128}));
    }

    @Test
    void commentsComeBack() throws IOException {
        byte[] file = text("P5\n# scale 5000\n# 7\n1 1\n255\n@");

        assertThat(Fixtures.written(PictureFiles.read(file), Format.PNM)).isEqualTo(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"RGB_ALPHA", "BANDS"})
    void pamKeepsAFourthChannelAsWhatItIs(String type) throws IOException {
        byte[] file = text("P7\nWIDTH 1\nHEIGHT 1\nDEPTH 4\nMAXVAL 200\nTUPLTYPE " + type + "\nENDHDR\nabcd");

        assertThat(Fixtures.written(PictureFiles.read(file), Format.PAM)).isEqualTo(file);
    }

    @Test
    void samplesThatLookLikeTextAreSamples() throws IOException {
        assertThat(PictureFiles.read(text("P6 1 1 255\n\n# ")).toInts()).containsExactly(10, 35, 32);
    }

    @ParameterizedTest
    @ValueSource(strings = {"P1 3 2 101\n0 0 1", "P4 3 2\n\240\040"})
    void aBitmapsOnesAreBlack(String file) throws IOException {
        assertThat(PictureFiles.read(text(file))).isEqualTo(Picture.ofInts(3, 2, 1, 1, new int[] {0, 1, 0, 1, 1, 0}));
    }

    @Test
    void anyMaxvalSurvivesCodingAndKeepsItsMeaningInPng() throws IOException {
        byte[] file = text("P5\n2 1\n1000\n\0\310\3\350");
        Picture picture = Intarsia.decode(Intarsia.encode(PictureFiles.read(file)));
        assertThat(picture.toInts()).containsExactly(200, 1000);
        assertThat(written(picture, Format.PNM)).isEqualTo(file);
        assertThat(samples(readByJdk("png", written(picture, Format.PNG)))).containsExactly(65535 / 5, 65535);
    }

    @Property(seed = "3", tries = 30)
    void everyDepthComesBack(@ForAll @IntRange(min = 1, max = 16) int bits, @ForAll boolean colour) throws IOException {
        Picture picture = noise(7, 5, colour ? 3 : 1, bits);
        assertThat(PictureFiles.read(written(picture, Format.PNM))).isEqualTo(picture);
    }

    @Test
    void faultsAreNamed() {
        assertRefused(text("P2 1 1 15 16"), "over its maxval");
        assertRefused(text("P5 1 1 15\n\20"), "over its maxval");
        assertRefused(text("P2 1 1 0 0"), "maxval");
        assertRefused(text("P2 2 1 9\n1\n2.5"), "line 3");
        assertRefused(text("P2 1 1 9 1 2"), "more samples");
        assertRefused(text("P2 99999999999 1 9 1"), "too large");
        assertRefused(text("Pf 1 1 one\n...."), "scale");
    }

    @Test
    void pfmRowsRunUpwardsInEitherByteOrder() throws IOException {
        assertThat(PictureFiles.read(text("Pf\n1 2\n1.0\n?\200\0\0@\0\0\0")).toFloats())
                .containsExactly(2f, 1f);
        assertThat(PictureFiles.read(text("Pf\n1 2\n-1,0\n\0\0\200?\0\0\0@")).toFloats())
                .containsExactly(2f, 1f);
    }

    @Test
    void aPfmScaleIsKeptAndNotApplied() throws IOException {
        byte[] file = text("Pf\n1 1\n-0.25\n\0\0\200?");
        Picture picture = Intarsia.decode(Intarsia.encode(PictureFiles.read(file)));
        assertThat(picture.toFloats()).containsExactly(1f);
        assertThat(written(picture, Format.PFM)).isEqualTo(file);
    }
}
