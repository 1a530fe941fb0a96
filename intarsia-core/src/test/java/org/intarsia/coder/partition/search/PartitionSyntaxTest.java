package org.intarsia.coder.partition.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.intarsia.coder.partition.PartitionSyntax;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.region.Regions;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartitionSyntaxTest {
    /** Some of these have a code of zeros alone, which must not pass for the empty block of one region. */
    @ParameterizedTest
    @CsvSource({"2, 1", "3, 1", "1, 3", "4, 1", "2, 2", "3, 2"})
    void everyTinyMaskComesBack(int width, int height) {
        for (int mask = 0; mask < 1 << (width * height); mask++) {
            int bits = mask;
            int[] labels = new int[width * height];
            Arrays.setAll(labels, i -> (bits >> i) & 1);
            Regions regions = Regions.of(width, height, labels);
            byte[] bytes = PartitionEncoder.write(regions, Guide.NONE, Settings.DEFAULT)
                    .bytes();
            assertThat(PartitionSyntax.read(new ByteSource(bytes), new Layout(width, height, 1, 8), Guide.NONE)
                            .drawn())
                    .isEqualTo(regions);
        }
    }
}
