package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.join;
import static org.intarsia.imageio.Fixtures.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.intarsia.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bitmaps built field by field from Microsoft's description of the format. */
class BmpHeadersTest {
    private static final int[] MASKS = {0xFF0000, 0xFF00, 0xFF, 0xFF000000};

    private final Heard heard = new Heard();

    @ParameterizedTest
    @CsvSource({"56,3", "108,3", "124,3", "40,6"})
    void everyHeaderThatDeclaresAlphaKeepsIt(int headerBytes, int compression) throws IOException {
        Picture read = heard.read(bmp(headerBytes, 1, 2, 32, compression, MASKS, bytes(3, 2, 1, 4, 7, 6, 5, 0)));

        assertThat(read.toInts()).containsExactly(5, 6, 7, 0, 1, 2, 3, 4);
        assertThat(heard.messages).isEmpty();
    }

    @Test
    void anUndeclaredFourthByteIsAlphaOnlyIfItHoldsSomething() throws IOException {
        assertThat(heard.read(bmp(40, 2, 1, 32, 0, new int[0], bytes(3, 2, 1, 0, 7, 6, 5, 0)))
                        .channels())
                .isEqualTo(3);
        assertThat(heard.read(bmp(40, 2, 1, 32, 0, new int[0], bytes(3, 2, 1, 0, 7, 6, 5, 9)))
                        .toInts())
                .containsExactly(1, 2, 3, 0, 5, 6, 7, 9);
        assertThat(heard.messages).singleElement().asString().contains("fourth byte");
    }

    @Test
    void narrowAndWideFieldsReachFullScale() throws IOException {
        assertThat(heard.read(bmp(56, 1, -1, 16, 3, new int[] {0xF00, 0xF0, 0xF, 0xF000}, bytes(0xF0, 0x81, 0, 0)))
                        .toInts())
                .containsExactly(17, 255, 0, 136);
        assertThat(heard.read(bmp(52, 1, 1, 32, 3, new int[] {0x3FF00000, 0xFFC00, 0x3FF}, bytes(1, 0, 0xF0, 0x3F)))
                        .toInts())
                .containsExactly(65_535, 0, 64);
    }

    @Test
    void runsCopiesAndMovesAreDecoded() throws IOException {
        int[] palette = new int[16];
        byte[] four = bytes(3, 0x12, 0, 0, 0, 2, 1, 0, 0, 3, 0x45, 0x60, 0, 1);
        byte[] eight = bytes(0, 3, 7, 8, 9, 0, 1, 2, 0, 0, 2, 5, 0, 1);

        assertThat(heard.read(bmp(40, 4, 2, 4, 2, palette, four)).toInts()).containsExactly(0, 4, 5, 6, 1, 2, 1, 0);
        assertThat(heard.read(bmp(40, 4, 2, 8, 1, palette, eight)).toInts()).containsExactly(5, 5, 0, 0, 7, 8, 9, 2);
    }

    @Test
    void theOldestHeaderHasColoursOfThreeBytes() throws IOException {
        byte[] header = bytes('B', 'M', 0, 0, 0, 0, 0, 0, 0, 0, 32, 0, 0, 0, 12, 0, 0, 0, 2, 0, 1, 0, 1, 0, 1, 0);

        Picture read = heard.read(join(header, bytes(3, 2, 1, 6, 5, 4), bytes(0x80, 0, 0, 0)));

        assertThat(read.expandPalette().toInts()).containsExactly(4, 5, 6, 1, 2, 3);
    }

    /** The words are the masks or the palette, and start where the header of 40 bytes ends. */
    private static byte[] bmp(
            int headerBytes, int width, int height, int depth, int compression, int[] words, byte[] pixels) {
        int start = 14 + Math.max(headerBytes, 40 + 4 * words.length);
        ByteBuffer file = ByteBuffer.allocate(start + pixels.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(text("BM"))
                .putInt(file.capacity())
                .putInt(0)
                .putInt(start)
                .putInt(headerBytes)
                .putInt(width)
                .putInt(height);
        file.putShort((short) 1).putShort((short) depth).putInt(compression);
        file.position(54).asIntBuffer().put(words);
        return file.put(start, pixels).array();
    }
}
