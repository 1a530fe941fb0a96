package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.intarsia.PacketFixtures.CONCEAL;
import static org.intarsia.PacketFixtures.SIZE;
import static org.intarsia.PacketFixtures.encode;
import static org.intarsia.PacketFixtures.join;
import static org.intarsia.PacketFixtures.psnr;
import static org.intarsia.PacketFixtures.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A complete stream keeps every promise that a plain file does. */
class PacketTargetsTest {
    private static final Picture PHOTO = scene(64, 48, 1, 8, 1);

    @Property(tries = 15, seed = "1")
    void keepsAnySamplesExactly(
            @ForAll @IntRange(min = 1, max = 20) int width,
            @ForAll @IntRange(min = 1, max = 12) int height,
            @ForAll @IntRange(min = 1, max = 4) int channels,
            @ForAll @IntRange(min = 1, max = 18) int depth,
            @ForAll long seed)
            throws IntarsiaException {
        int bits = depth > 16 ? 32 : depth;
        int[] values = new Random(seed)
                .ints((long) width * height * channels)
                .map(v -> v >>> (32 - bits))
                .toArray();
        Picture picture = Picture.ofInts(width, height, channels, bits, values);

        Encoding stream = encode(picture, EncodeOptions.lossless().withPacketUnit(PacketUnit.RECTANGLES));

        assertThat(Intarsia.decode(stream.bytes())).isEqualTo(picture);
        assertThat(Intarsia.decode(stream.packets().get(0), CONCEAL).toInts()).hasSameSizeAs(values);
    }

    @ParameterizedTest
    @EnumSource
    void reachesAPsnrAndReportsIt(PacketUnit unit) throws IntarsiaException {
        Encoding stream = encode(PHOTO, EncodeOptions.psnr(36).withPacketUnit(unit));

        assertThat(stream.bytes().length % SIZE).isZero();
        assertThat(psnr(PHOTO, Intarsia.decode(stream.bytes())))
                .isBetween(36.0, 36.3)
                .isCloseTo(stream.psnr().orElseThrow(), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void keepsPaletteMetadataAndPartition(PacketUnit unit) throws IntarsiaException {
        Metadata text = Metadata.NONE.with(Metadata.Kind.XMP, new byte[] {1, 2, 3});
        Picture picture = scene(40, 30, 1, 8, 2)
                .withPalette(IntStream.range(0, 256).map(i -> ~(i * 0x010101)).toArray())
                .withMetadata(text);
        Partition objects = Partition.of(40, 30, TestPictures.cells(40, 30, 6, 2));

        byte[] stream = encode(
                        picture, EncodeOptions.lossless().withPartition(objects).withPacketUnit(unit))
                .bytes();

        assertThat(Intarsia.decode(stream)).isEqualTo(picture);
        assertThat(Intarsia.decodePartition(stream, DecodeOptions.DEFAULT)).contains(objects);
        assertThat(Intarsia.inspect(stream).layers().values()).allMatch(bytes -> bytes >= 0);
    }

    @ParameterizedTest
    @EnumSource(names = {"RECTANGLES", "TRIANGLES"})
    void keepsAlphaAndNoDataExactUnderALossyTarget(PacketUnit unit) throws IntarsiaException {
        int[] values = scene(48, 40, 2, 16, 3).toInts();
        int[] cells = TestPictures.cells(48, 40, 5, 4);
        Arrays.setAll(values, i -> i % 2 == 1 ? 9000 * cells[i / 2] : cells[i / 2] == 1 ? 0 : values[i] + 1);
        EncodeOptions options = EncodeOptions.quality(80).withNoData(0).withPacketUnit(unit);

        int[] back = Intarsia.decode(
                        encode(Picture.ofInts(48, 40, 2, 16, values), options).bytes())
                .toInts();

        assertThat(IntStream.range(0, back.length))
                .allMatch(i -> i % 2 == 1 ? back[i] == values[i] : (back[i] == 0) == (values[i] == 0));
    }

    @Test
    void keepsABoundOnTheError() throws IntarsiaException {
        int[] values = PHOTO.toInts();

        int[] back = Intarsia.decode(encode(PHOTO, EncodeOptions.maxError(5).withPacketUnit(PacketUnit.RECTANGLES))
                        .bytes())
                .toInts();

        assertThat(IntStream.range(0, back.length)
                        .map(i -> Math.abs(back[i] - values[i]))
                        .max())
                .hasValue(5);
    }

    @Test
    void spendsABudgetOfBytesInWholePackets() throws IntarsiaException {
        byte[] four = encode(PHOTO, EncodeOptions.bytes(4 * SIZE + 100)).bytes();
        byte[] one = encode(PHOTO, EncodeOptions.bytes(SIZE)).bytes();

        assertThat(four).hasSize(4 * SIZE);
        assertThat(one).hasSize(SIZE);
        assertThat(psnr(PHOTO, Intarsia.decode(four))).isGreaterThan(psnr(PHOTO, Intarsia.decode(one)) + 3);
    }

    @Test
    void namesTheLeastBudgetThatWouldDo() {
        byte[] noise = new byte[700];
        new Random(1).nextBytes(noise);
        Picture laden = scene(16, 16, 1, 8, 1).withMetadata(Metadata.NONE.with(Metadata.Kind.XMP, noise));

        String message =
                catchThrowable(() -> encode(laden, EncodeOptions.bytes(100))).getMessage();
        int least = Integer.parseInt(message.substring(message.lastIndexOf(' ') + 1));

        assertThat(encode(laden, EncodeOptions.bytes(least)).bytes()).hasSize(least);
        assertThatIllegalArgumentException().isThrownBy(() -> encode(laden, EncodeOptions.bytes(least - 1)));
    }

    @Test
    void sendsASmallMaskWholeInOnePacket() throws IntarsiaException {
        Picture mask = Partition.of(64, 64, TestPictures.cells(64, 64, 4, 1)).toPicture();

        List<byte[]> packets = encode(mask, EncodeOptions.lossless()).packets();

        assertThat(packets).hasSize(1);
        assertThat(Intarsia.decode(join(packets))).isEqualTo(mask);
    }

    @Test
    void givesTheSameBytesOnAnyNumberOfThreads() {
        EncodeOptions options = EncodeOptions.quality(85);

        assertThat(encode(PHOTO, options.withExecution(Execution.DEFAULT.withThreads(3)))
                        .bytes())
                .isEqualTo(encode(PHOTO, options.withExecution(Execution.DEFAULT.withThreads(1)))
                        .bytes());
    }

    @Test
    void refusesOptionsThatCannotApply() {
        EncodeOptions exact = EncodeOptions.lossless();

        assertThatIllegalArgumentException().isThrownBy(() -> exact.withPacketSize(255));
        assertThatIllegalArgumentException().isThrownBy(() -> exact.withPacketSize(65_536));
        assertThatIllegalArgumentException()
                .isThrownBy(exact.withPacketUnit(PacketUnit.FILE)::validate)
                .withMessage("packet-unit needs packet-size");
        assertThatIllegalArgumentException()
                .isThrownBy(exact.withPacketSize(SIZE).withTileSize(64)::validate);
    }
}
