package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intarsia.ArrayFixtures.QUICK;
import static org.intarsia.ArrayFixtures.discs;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArrayDamageTest {
    private static final DecodeOptions CONCEALING = DecodeOptions.DEFAULT.withConcealment(true);
    private static final SampleArray VOLUME =
            ArrayFixtures.of(ArrayLayout.of(SampleType.UINT8, 6, 30, 40), discs(label -> label + 1));

    @Test
    void aFlippedByteIsAlwaysFoundAndCostsOneGroupAtMost() throws IOException {
        byte[] file = Intarsia.encodeArray(VOLUME, QUICK.withGroupLength(2));
        Set<String> faults = new HashSet<>();
        int unopened = 0;
        for (int at = 0; at < file.length; at++) {
            byte[] damaged = file.clone();
            damaged[at] ^= 0x10;
            assertThatThrownBy(() -> Intarsia.decodeArray(damaged, DecodeOptions.DEFAULT))
                    .isInstanceOf(IntarsiaException.class);
            try (ArrayReader reader = ArrayReader.open(damaged, CONCEALING)) {
                int lost = 0;
                for (int frame = 0; frame < 6; frame++) {
                    byte[] samples = reader.read(frame);
                    lost += samples[0] == 0 ? 1 : 0;
                    assertThat(samples).isEqualTo(samples[0] == 0 ? new byte[30 * 40] : VOLUME.read(frame));
                }
                assertThat(lost).isLessThanOrEqualTo(2);
                assertThat(reader.notices()).hasSize(1);
                faults.add(reader.notices().get(0).reason());
            } catch (IntarsiaException inHead) {
                unopened = at + 1;
            }
        }
        assertThat(unopened).isLessThanOrEqualTo(20);
        assertThat(faults)
                .contains(
                        "damaged: the checksum of the group of frames 2 to 3 does not match",
                        "damaged: the checksum of its index does not match");
    }

    @Test
    void aTruncatedFileGivesTheFramesBeforeTheCut() throws IOException {
        byte[] file = Intarsia.encodeArray(VOLUME, QUICK.withGroupLength(2));
        for (int length = 0; length < file.length; length++) {
            byte[] cut = Arrays.copyOf(file, length);
            assertThatThrownBy(() -> Intarsia.decodeArray(cut, DecodeOptions.DEFAULT))
                    .isInstanceOf(IntarsiaException.class);
        }
        ArrayReader reader = ArrayReader.open(Arrays.copyOf(file, file.length * 3 / 4), DecodeOptions.DEFAULT);

        assertThat(reader.read(1)).isEqualTo(VOLUME.read(1));
        assertThatThrownBy(() -> reader.read(5)).hasMessageContainingAll("truncated", "frames 4 to 5 is missing");
    }

    @Test
    void aPictureLosesOnlyTheTileThatWasHit() throws IOException {
        Picture picture = ArrayFixtures.of(ArrayLayout.of(SampleType.UINT8, 64, 192), discs(label -> label + 1))
                .readPicture(0);
        byte[] file = Intarsia.encode(picture, QUICK.withTileSize(64));
        DecodeOptions left = DecodeOptions.DEFAULT.withCrop(0, 0, 128, 64);
        Picture intact = Intarsia.decode(file, left);
        // The index of three tiles takes less than 20 bytes.
        file[file.length - 22] ^= 1;

        assertThatThrownBy(() -> Intarsia.decode(file))
                .hasMessage("damaged: the checksum of the 64x64 tile at 128,0 does not match");
        assertThatThrownBy(() -> Intarsia.describe(file, Limits.DEFAULT)).hasMessageContaining("128,0");
        assertThat(Intarsia.decode(file, left)).isEqualTo(intact);
        Reception reception = Intarsia.receive(file, CONCEALING);
        assertThat(reception.isComplete()).isFalse();
        assertThat(reception.lostPixels()).isEqualTo(64 * 64);
        assertThat(reception.lostMask().sample(128, 0, 0)).isEqualTo(255);
    }

    @Test
    void theLimitGuardsWhatIsHeldAndNotTheFile() throws IOException {
        byte[] file = Intarsia.encodeArray(VOLUME, QUICK.withGroupLength(2));
        DecodeOptions limited = DecodeOptions.DEFAULT.withLimits(new Limits(2 * 30 * 40, 0));

        assertThat(ArrayReader.open(file, limited).read(5)).isEqualTo(VOLUME.read(5));
        assertThatThrownBy(() -> Intarsia.decodeArray(file, limited))
                .hasMessage("its 6 frames of 40x30 pixels are over the limit of 2400");
        assertThatThrownBy(() -> ArrayReader.open(file, limited.withLimits(new Limits(2399, 0))))
                .hasMessageContaining("over the limit");
    }
}
