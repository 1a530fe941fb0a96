package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.join;
import static org.intarsia.imageio.Fixtures.largestError;
import static org.intarsia.imageio.Fixtures.linearProfile;
import static org.intarsia.imageio.Fixtures.text;
import static org.intarsia.imageio.PngParts.ints;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.Inks;
import org.junit.jupiter.api.Test;

class InksTest {
    private static final Picture BARE_PAPER = Picture.ofInts(1, 1, 4, 8, new int[4]);

    @Test
    void aProfileDecidesTheColourAndIsThenDropped() {
        Picture shown = Inks.toRgb(BARE_PAPER.withMetadata(Metadata.NONE.with(Kind.ICC_PROFILE, greyPaperProfile())));
        // A lightness of 50 is 119 in sRGB.
        assertThat(largestError(shown.toInts(), new int[] {119, 119, 119})).isLessThan(3);
        assertThat(shown.metadata()).isEqualTo(Metadata.NONE);
    }

    @Test
    void anUnusableProfileIsPassedOver() {
        for (byte[] profile : List.of(text("junk"), linearProfile(), Arrays.copyOf(greyPaperProfile(), 300))) {
            Picture shown = Inks.toRgb(BARE_PAPER.withMetadata(Metadata.NONE.with(Kind.ICC_PROFILE, profile)));
            assertThat(shown.toInts()).containsExactly(255, 255, 255);
        }
    }

    /** A printer profile with one 8-bit table, in which bare paper has a lightness of 50 and any full ink is black. */
    private static byte[] greyPaperProfile() {
        byte[] identity = bytes(IntStream.range(0, 256).toArray());
        byte[] grid = bytes(IntStream.range(0, 16 * 3)
                .map(i -> i > 0 && i % 3 == 0 ? 0 : 128)
                .toArray());
        int one = 1 << 16;
        byte[] table = join(
                text("mft1\0\0\0\0\4\3\2\0"),
                ints(one, 0, 0, 0, one, 0, 0, 0, one),
                join(identity, identity, identity, identity),
                grid,
                join(identity, identity, identity));
        ByteBuffer header = ByteBuffer.allocate(128)
                .putInt(0, 144 + table.length)
                .put(8, text("\2\20\0\0prtrCMYKLab "))
                .put(36, text("acsp"))
                .put(68, ints(0xF6D6, one, 0xD32D));
        return join(header.array(), ints(1), text("A2B0"), ints(144, table.length), table);
    }
}
