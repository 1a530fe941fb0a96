package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.intarsia.ArrayFixtures.discs;
import static org.intarsia.ArrayFixtures.texture;
import static org.intarsia.ArrayFixtures.through;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrayTargetsTest {
    private static final ArrayLayout CLIP = ArrayLayout.of(SampleType.UINT8, 4, 48, 64, 3);

    /** The last two frames are blank, so an even share of bytes would be wasted on them. */
    private static final SampleArray FADING = ArrayFixtures.of(CLIP, (f, x, y, c) -> f < 2 ? texture(f, x, y, c) : 9);

    @ParameterizedTest
    @CsvSource({
        "INT8, -128, 1, 3",
        "INT16, -9999, 7, 20",
        "UINT16, 65000, 2, 5",
        "INT32, 2147483000, 2, 9",
        "INT32, -2147483648, 1000000, 3000000",
        "UINT32, 0, 100, 250",
        "INT64, -9223372036854775808, 1, 4",
        "INT64, -4096, 30000000000000000, 90000000000000000",
        "UINT64, 0, 72000000000000000, 200000000000000000"
    })
    void anErrorBoundHoldsOnTrueValuesAndSparesNoData(SampleType type, long noData, long step, long bound)
            throws IOException {
        SampleArray array = ArrayFixtures.of(
                ArrayLayout.of(type, 3, 48, 64),
                (f, x, y, c) -> noData + ((x + y) % 19 == 0 ? 0 : 1 + texture(f, x, y, c) * step));
        EncodeOptions options = EncodeOptions.maxError((double) bound)
                .withNoData((double) noData)
                .withEffort(3);
        long[] before = array.toLongs();
        long[] after = through(array, options).toLongs();

        for (int i = 0; i < before.length; i++) {
            assertThat(number(type, after[i]).subtract(number(type, before[i])).abs())
                    .isLessThanOrEqualTo(BigInteger.valueOf(bound));
            assertThat(after[i] == noData).isEqualTo(before[i] == noData);
        }
        assertThat(Intarsia.encodeArray(array, options).length)
                .isLessThan(Intarsia.encodeArray(array, EncodeOptions.lossless().withEffort(3)).length);
    }

    @Test
    void aPsnrIsThatOfTheWholeFileWithoutAlpha() throws IOException {
        ArrayLayout layout = ArrayLayout.ofFrame(SampleType.UINT8, 64, 48, 5)
                .withRoles(List.of(
                        ChannelRole.BAND, ChannelRole.BAND, ChannelRole.BAND, ChannelRole.BAND, ChannelRole.ALPHA))
                .withFrameAxes(3);
        SampleArray array = ArrayFixtures.of(layout, ArrayFixtures::texture);
        ByteArrayOutputStream file = new ByteArrayOutputStream();

        ArrayWriter.Result result = ArrayWriter.write(
                array, file, EncodeOptions.psnr(33).withGroupLength(2).withEffort(2));

        long[] before = array.toLongs();
        long[] after =
                Intarsia.decodeArray(file.toByteArray(), DecodeOptions.DEFAULT).toLongs();
        double sum = 0;
        for (int i = 0; i < before.length; i++) {
            assertThat(i % 5 < 4 || after[i] == before[i]).isTrue();
            sum += (double) ((after[i] - before[i]) * (after[i] - before[i]));
        }
        double psnr = 10 * Math.log10(255.0 * 255 * before.length * 4 / 5 / sum);
        assertThat(psnr).isBetween(33.0, 33.5);
        assertThat(result.psnr().orElseThrow()).isCloseTo(psnr, within(1e-9));
        assertThat(result.size()).isEqualTo(file.size());
    }

    @Test
    void aSizeIsThatOfTheWholeFileAndGoesWhereItIsNeeded() throws IOException {
        for (int groupLength : new int[] {1, 4}) {
            EncodeOptions options =
                    EncodeOptions.bytes(2000).withGroupLength(groupLength).withEffort(2);

            assertThat(Intarsia.encodeArray(FADING, options).length).isBetween(1900, 2000);
        }
        assertThat(Intarsia.encodeArray(FADING, EncodeOptions.bitsPerPixel(1).withEffort(2)).length)
                .isBetween(1450, 4 * 48 * 64 / 8);
        assertThatThrownBy(() ->
                        Intarsia.encodeArray(FADING, EncodeOptions.bytes(12).withEffort(1)))
                .hasMessageContaining("does not fit in 12 bytes");
    }

    @Test
    void aLossyStackKeepsItsDeclaredHoles() throws IOException {
        SampleArray depth = ArrayFixtures.of(
                        ArrayLayout.of(SampleType.INT16, 2, 48, 64),
                        (f, x, y, c) -> x / 8 == y / 8 ? -9999 : 10 * texture(f, x, y, c) - 1000)
                .withMetadata(Metadata.NONE.withNoData("-9999"));
        long[] before = depth.toLongs();
        long[] after = through(depth, EncodeOptions.quality(50).withEffort(2)).toLongs();

        assertThat(after).isNotEqualTo(before);
        for (int i = 0; i < before.length; i++) {
            assertThat(after[i] == -9999).isEqualTo(before[i] == -9999);
        }
    }

    @Test
    void aLossyStackOfMasksIsNoLargerThanTheExactOne() throws IOException {
        SampleArray masks = ArrayFixtures.of(ArrayLayout.of(SampleType.UINT8, 6, 60, 90), discs(label -> 80 * label));
        int exact = Intarsia.encodeArray(masks, EncodeOptions.lossless()).length;

        for (EncodeOptions options :
                List.of(EncodeOptions.quality(90), EncodeOptions.psnr(45), EncodeOptions.bytes(9000))) {
            assertThat(Intarsia.encodeArray(masks, options).length).isLessThanOrEqualTo(exact);
        }
    }

    @Test
    void aLossyTargetLooksPalettesUpAndSaysSo() throws IOException {
        SampleArray indices = ArrayFixtures.of(ArrayLayout.of(SampleType.UINT8, 2, 40, 56), discs(label -> label))
                .withPalette(new int[] {0xFF102030, 0xFF800000, 0xFF008000, 0xFF808000});
        List<Notice> notices = new ArrayList<>();

        SampleArray back =
                through(indices, EncodeOptions.psnr(90).withExecution(Execution.DEFAULT.withNotices(notices::add)));

        assertThat(back.readPicture(1)).isEqualTo(indices.readPicture(1).expandPalette());
        assertThat(notices).extracting(Notice::effect).containsExactly(Notice.Effect.CONVERTED);
    }

    @Test
    void whatCannotApplyIsRefused() {
        SampleArray wide = ArrayFixtures.of(ArrayLayout.of(SampleType.FLOAT16, 2, 8, 8), (f, x, y, c) -> x);
        assertThatThrownBy(() -> through(wide, EncodeOptions.quality(50)))
                .hasMessage("float16 samples take lossless or max-error, not a lossy target");
        assertThatThrownBy(() -> through(FADING, EncodeOptions.quality(50).withPacketSize(1200)))
                .hasMessageContaining("need a single picture");
        assertThatThrownBy(() -> through(FADING, EncodeOptions.maxError(2).withNoData(-1)))
                .hasMessageContaining("from 0 to 255");
        assertThatThrownBy(() -> ArrayWriter.appending(
                        new ByteArrayOutputStream(), CLIP.withFrameAxes(), FrameInfo.NONE, EncodeOptions.bytes(900)))
                .hasMessageContaining("bpp");
    }

    private static BigInteger number(SampleType type, long value) {
        return new BigInteger(type == SampleType.UINT64 ? Long.toUnsignedString(value) : Long.toString(value));
    }
}
