package org.intarsia.coder.depth.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LevelChooserTest {
    @Test
    void theCutFallsWhereFewestContoursCross() {
        int[] values = {10, 14, 18};
        assertThat(LevelChooser.choose(values, new long[] {0, 90, 5, 0}, 2, 4, -1))
                .containsExactly(12, 18);
        assertThat(LevelChooser.choose(values, new long[] {0, 5, 90, 0}, 2, 4, -1))
                .containsExactly(10, 16);
    }

    @Test
    void aFullScaleGivesUniformBins() {
        assertThat(LevelChooser.choose(IntStream.range(0, 15).toArray(), new long[16], 2, 4, -1))
                .containsExactly(2, 7, 12);
    }

    @Test
    void noLevelIsTheForbiddenValue() {
        assertThat(LevelChooser.choose(new int[] {10, 14}, new long[3], 2, 4, 12))
                .containsExactly(10, 14);
        assertThat(LevelChooser.choose(new int[] {11, 13}, new long[3], 2, 4, 12))
                .containsExactly(13);
    }
}
