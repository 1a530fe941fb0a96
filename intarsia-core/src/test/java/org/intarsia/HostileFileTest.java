package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.intarsia.container.Header;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HostileFileTest {
    static List<byte[]> files() {
        Picture mask = Picture.ofInts(20, 12, 1, 2, TestPictures.cells(20, 12, 4, 1))
                .withPalette(new int[] {0, 1, 2, 3})
                .withMetadata(Metadata.NONE.with(Metadata.Kind.XMP, new byte[100]));
        return List.of(
                Intarsia.encode(mask),
                Intarsia.encode(scene(70, 2, 1, 16), EncodeOptions.lossless().withTileSize(64)),
                Intarsia.encode(scene(12, 9, 4, 8), EncodeOptions.quality(50)));
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyTruncationAndExtensionIsDetected(byte[] file) {
        for (int length = 0; length < file.length + 8; length++) {
            if (length != file.length) {
                assertRefused(Arrays.copyOf(file, length));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void everySingleBitFlipIsDetected(byte[] file) {
        for (int bit = 0; bit < 8 * file.length; bit++) {
            byte[] flipped = file.clone();
            flipped[bit / 8] ^= (byte) (1 << (bit % 8));
            assertRefused(flipped);
        }
    }

    @Test
    void limitsAreExactAndCountMetadataUncompressed() throws IntarsiaException {
        byte[] file = files().get(0);
        assertThat(Intarsia.describe(file, new Limits(240, 100)).width()).isEqualTo(20);
        assertThatThrownBy(() -> Intarsia.decode(file, DecodeOptions.DEFAULT.withLimits(new Limits(239, 100))))
                .isInstanceOf(IntarsiaException.class)
                .hasMessageContaining("limit of 239");
        assertThatThrownBy(() -> Intarsia.decode(file, DecodeOptions.DEFAULT.withLimits(new Limits(240, 99))))
                .isInstanceOf(IntarsiaException.class)
                .hasMessageContaining("metadata");
    }

    @Test
    void aThinPictureIsCutIntoTilesWhoseRowsAreBounded() throws IntarsiaException {
        Picture line = Picture.ofBytes(65_537, 1, 1, 8, new byte[65_537]);
        for (EncodeOptions options : List.of(EncodeOptions.lossless(), EncodeOptions.quality(50))) {
            byte[] file = Intarsia.encode(line, options);
            assertThat(Intarsia.inspect(file).tileCount()).isEqualTo(2);
            assertThat(Intarsia.decode(file)).isEqualTo(line);
        }
        EncodeOptions packets = EncodeOptions.lossless().withPacketSize(256).withPacketUnit(PacketUnit.RECTANGLES);
        assertThat(Intarsia.decode(Intarsia.encode(line, packets))).isEqualTo(line);

        byte[] oneTile = {'I', 'T', (byte) 0xA1, (byte) 0x81, (byte) 0x80, 4, 1, 7 << 2};
        assertThatThrownBy(() -> Header.read(new ByteSource(oneTile))).hasMessageContaining("tiles are larger");
    }

    private static Picture scene(int width, int height, int channels, int bits) {
        return new Picture(
                Samples.of(TestPictures.scene(new Layout(width, height, channels, bits), 0.02, 1)),
                null,
                Metadata.NONE);
    }

    private static void assertRefused(byte[] file) {
        assertThatThrownBy(() -> Intarsia.decode(file)).isInstanceOf(IntarsiaException.class);
        assertThatThrownBy(() -> Intarsia.inspect(file)).isInstanceOf(IntarsiaException.class);
    }
}
