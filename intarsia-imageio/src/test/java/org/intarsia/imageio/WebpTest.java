package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.exif;
import static org.intarsia.imageio.Fixtures.join;
import static org.intarsia.imageio.Fixtures.linearProfile;
import static org.intarsia.imageio.Fixtures.text;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.intarsia.Limits;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebpTest {
    @Test
    void losslessSamplesAreExactAndAProfileIsCarriedNotApplied() throws IOException {
        Picture picture = PictureFiles.read(WebpParts.webp(
                WebpParts.extended(0x3C, 2, 1),
                WebpParts.riff("ICCP", linearProfile()),
                WebpParts.flat(2, 1, 0x000A141E),
                WebpParts.riff("EXIF", join(text("Exif\0\0"), exif(6, ByteOrder.BIG_ENDIAN))),
                WebpParts.riff("XMP ", text("<x />"))));
        assertThat(picture.width()).isEqualTo(1);
        assertThat(picture.toInts()).containsExactly(10, 20, 30, 0, 10, 20, 30, 0);
        assertThat(picture.metadata())
                .isEqualTo(Metadata.NONE
                        .with(Kind.ICC_PROFILE, linearProfile())
                        .with(Kind.EXIF, exif(1, ByteOrder.BIG_ENDIAN))
                        .with(Kind.XMP, text("<x />")));
    }

    /** With every difference 1, the first row and column count up, and the filter decides the rest. */
    @ParameterizedTest
    @CsvSource({"0,1", "1,7", "2,7", "3,16"})
    void plainAlphaIsUnfiltered(int filter, int lastAlpha) throws IOException {
        byte[] alpha = new byte[17];
        Arrays.fill(alpha, (byte) 1);
        alpha[0] = (byte) (filter << 2);
        Picture picture = PictureFiles.read(WebpParts.webp(
                WebpParts.extended(0x10, 4, 4),
                WebpParts.riff("ALPH", alpha),
                WebpParts.riff("VP8 ", WebpParts.LOSSY_GREY)));
        assertThat(picture.sample(3, 3, 3)).isEqualTo(lastAlpha);
        assertThat(picture.sample(3, 3, 0)).isBetween(126, 131);
    }

    @Test
    void aLosslessStreamThatIsBrokenIsRefusedNotDecodedForMinutes() {
        byte[] stream = HexFormat.of().parseHex("2f0a000200524946461e00000057454250");
        Fixtures.assertRefused(
                WebpParts.webp(WebpParts.riff("VP8L", Arrays.copyOf(stream, 37))), "a prefix code is not complete");
        byte[] flat = WebpParts.flat(8000, 8000, 0);
        Fixtures.assertRefused(WebpParts.webp(WebpParts.riff("VP8L", Arrays.copyOfRange(flat, 8, 16))), "ends early");
    }

    @Test
    void aLossyStreamThatRunsOutIsRefused() {
        byte[] stream = WebpParts.LOSSY_GREY.clone();
        stream[7] = 4;
        stream[9] = 4;
        Fixtures.assertRefused(WebpParts.webp(WebpParts.riff("VP8 ", stream)), "ends early");
    }

    @Test
    void whatIsNotKeptIsTold() throws IOException {
        byte[] file =
                WebpParts.webp(WebpParts.flat(2, 1, -1), WebpParts.riff("PSAI", new byte[3]), text("EXIF\77\0\0\0"));
        List<Notice> notices = new ArrayList<>();
        Picture picture = PictureFiles.read(join(file, bytes(1, 2, 3)), Limits.DEFAULT, notices::add);
        assertThat(picture.toInts()).containsOnly(255);
        assertThat(notices)
                .extracting(Notice::subject)
                .containsExactlyInAnyOrder(
                        "an unknown WebP chunk", "the last WebP chunk", "the data after the picture's end");
    }

    @Test
    void compressedAlphaIsTheGreenOfALosslessStream() throws IOException {
        byte[] stream = WebpParts.flat(4, 4, 0xFF004D00);
        Picture picture = PictureFiles.read(WebpParts.webp(
                WebpParts.extended(0x10, 4, 4),
                WebpParts.riff("ALPH", join(bytes(1), Arrays.copyOfRange(stream, 13, stream.length))),
                WebpParts.riff("VP8 ", WebpParts.LOSSY_GREY)));
        assertThat(picture.sample(2, 1, 3)).isEqualTo(0x4D);
    }
}
