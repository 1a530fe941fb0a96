package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intarsia.imageio.Fixtures.assertRefused;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.colours;
import static org.intarsia.imageio.Fixtures.join;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.randomImage;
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
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FramesTest {
    @ParameterizedTest
    @ValueSource(strings = {"tiff", "gif"})
    void pagesAreRefusedUntilOneIsChosen(String format) throws IOException {
        BufferedImage first = new BufferedImage(5, 4, BufferedImage.TYPE_BYTE_INDEXED);
        BufferedImage second = randomImage(5, 4, BufferedImage.TYPE_BYTE_INDEXED);
        byte[] file = writtenByJdk(format, param -> {}, first, second);
        assertRefused(file, "2 frames; choose one with --frame N");
        assertThat(colours(BufferedImages.toImage(frame(file, 0)))).isEqualTo(colours(first));
        assertThat(colours(BufferedImages.toImage(frame(file, 1)))).isEqualTo(colours(second));
        assertThatThrownBy(() -> frame(file, 2)).hasMessageContaining("no frame 2");
    }

    @Test
    void joinedPnmPicturesAreFrames() throws IOException {
        byte[] file = text("P5 1 1 255\nAP2 1 1 255 7");
        assertRefused(file, "--frame N");
        assertThat(frame(file, 1).toInts()).containsExactly(7);
    }

    @Test
    void aStillHasOnlyFrameZero() throws IOException {
        byte[] file = written(noise(2, 2, 3, 8), Format.PNG);
        assertThat(frame(file, 0)).isEqualTo(noise(2, 2, 3, 8));
        assertThatThrownBy(() -> frame(file, 1)).isInstanceOf(IntarsiaException.class);
    }

    /** Three grey and alpha frames on two pixels: both, then the right one half-transparent, then the left one. */
    @ParameterizedTest
    @CsvSource({"0,120,255", "1,0,0", "2,100,255"})
    void anAnimatedPngIsBlendedAndDisposedOf(int disposal, int rightGrey, int rightAlpha) throws IOException {
        byte[] file = png(
                2,
                1,
                8,
                4,
                chunk("acTL", ints(3, 0)),
                chunk("fcTL", join(ints(0, 2, 1, 0, 0, 0), bytes(0, 0))),
                data(0, 50, 255, 100, 255),
                chunk("fcTL", join(ints(1, 1, 1, 1, 0, 0), bytes(disposal, 1))),
                chunk("fdAT", join(ints(2), zlib(bytes(0, 200, 51)))),
                chunk("fcTL", join(ints(3, 1, 1, 0, 0, 0), bytes(0, 0))),
                chunk("fdAT", join(ints(4), zlib(bytes(0, 9, 7)))));
        assertRefused(file, "3 frames");
        assertThat(frame(file, 1).toInts()).containsExactly(50, 50, 50, 120, 120, 120);
        assertThat(frame(file, 2).toInts()).containsExactly(9, 9, 9, 7, rightGrey, rightGrey, rightGrey, rightAlpha);
    }

    @Test
    void anAnimatedWebpIsDrawnInPlace() throws IOException {
        byte[] file = WebpParts.webp(
                WebpParts.extended(0x12, 3, 1),
                WebpParts.riff("ANIM", new byte[6]),
                webpFrame(0, 3, 0xFF010203),
                webpFrame(2, 1, 0xFF070809));
        assertRefused(file, "2 frames");
        assertThat(frame(file, 1).toInts()).containsExactly(1, 2, 3, 1, 2, 3, 7, 8, 9);
    }

    private static byte[] webpFrame(int left, int width, int colour) {
        byte[] place = join(WebpParts.triple(left / 2), new byte[3], WebpParts.triple(width - 1), new byte[7]);
        return WebpParts.riff("ANMF", join(place, WebpParts.flat(width, 1, colour)));
    }

    private static Picture frame(byte[] file, int index) throws IntarsiaException {
        return PictureFiles.readFrame(file, index, Limits.DEFAULT);
    }
}
