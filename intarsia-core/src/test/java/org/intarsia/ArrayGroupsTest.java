package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.ArrayFixtures.QUICK;
import static org.intarsia.ArrayFixtures.discs;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How stacks of labels are cut, and what they gain from it. */
class ArrayGroupsTest {
    private static final ArrayFixtures.Formula BANDS = (frame, x, y, channel) -> (x + frame) / 100;

    @Test
    void narrowLabelsGetTwiceTheFramesOfWideOnes() throws IOException {
        assertThat(groupLength(ArrayLayout.of(SampleType.UINT8, 32, 512, 512))).isEqualTo(32);
        assertThat(groupLength(ArrayLayout.of(SampleType.UINT32, 32, 512, 512))).isEqualTo(16);
    }

    @Test
    void aVolumeIsPredictedFromItsSlicesAtEveryEffortButTheFirst() throws IOException {
        SampleArray volume =
                ArrayFixtures.of(ArrayLayout.of(SampleType.UINT16, 20, 80, 90), discs(label -> 99 * label));
        for (int effort : new int[] {2, 5, 9}) {
            EncodeOptions options = EncodeOptions.lossless().withEffort(effort);
            byte[] file = Intarsia.encodeArray(volume, options);

            assertThat(Intarsia.decodeArray(file, DecodeOptions.DEFAULT)).isEqualTo(volume);
            assertThat(2 * file.length).isLessThan(Intarsia.encodeArray(volume, QUICK).length);
            assertThat(2 * file.length).isLessThan(Intarsia.encodeArray(volume, options.withGroupLength(1)).length);
        }
    }

    /** Of so many frames, evenly spread rows would often lie at the top, where all seems to change. */
    @ParameterizedTest
    @ValueSource(ints = {32, 96})
    void theSeamsBetweenFramesDoNotHideLabels(int frames) throws IOException {
        assertThat(codersOf(frames, (frame, x, y, channel) -> ((x + frame) / 11 + 7 * (y / 9)) * 37 % 256))
                .containsExactly("edges");
    }

    @Test
    void fineTissuesAreLabelsToo() throws IOException {
        ArrayFixtures.Formula folds = (frame, x, y, channel) ->
                Math.round(1.5 + Math.sin(x / 2.1 + Math.sin(y / 3.3 + frame / 9.0)) + 0.4 * Math.sin(y / 2.7));

        assertThat(codersOf(16, folds)).containsExactly("edges");
    }

    private static Iterable<String> codersOf(int frames, ArrayFixtures.Formula formula) throws IOException {
        SampleArray volume = ArrayFixtures.of(ArrayLayout.of(SampleType.UINT8, frames, 54, 60), formula);
        byte[] file = Intarsia.encodeArray(volume, EncodeOptions.lossless());
        try (ArrayReader reader = ArrayReader.open(file, DecodeOptions.DEFAULT)) {
            return reader.inspect().coders().get("coder");
        }
    }

    private static int groupLength(ArrayLayout layout) throws IOException {
        byte[] file = Intarsia.encodeArray(ArrayFixtures.source(layout, BANDS), QUICK);
        try (ArrayReader reader = ArrayReader.open(file, DecodeOptions.DEFAULT)) {
            return reader.groupLength();
        }
    }
}
