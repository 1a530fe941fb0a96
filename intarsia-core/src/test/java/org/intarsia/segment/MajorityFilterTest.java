package org.intarsia.segment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.region.Regions;
import org.intarsia.tile.TestPictures;

class MajorityFilterTest {
    @Property(tries = 40, seed = "4")
    void agreesWithCountingEveryWindow(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int reach) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(24);
        int height = 1 + random.nextInt(24);
        int[] cells = TestPictures.cells(width, height, 5, seed);
        Arrays.setAll(cells, i -> random.nextInt(4) == 0 ? random.nextInt(5) : cells[i]);
        Regions regions = Regions.of(width, height, cells);
        int[] labels = regions.ids();
        for (int pass = 0; pass < MajorityFilter.MOST_PASSES; pass++) {
            int[] before = labels;
            labels = IntStream.range(0, before.length)
                    .map(pixel -> majority(before, width, pixel, reach))
                    .toArray();
        }
        assertThat(MajorityFilter.apply(regions, 2 * reach + 1)).isEqualTo(Regions.of(width, height, labels));
    }

    private static int majority(int[] labels, int width, int pixel, int reach) {
        int[] votes = new int[labels.length];
        for (int other = 0; other < labels.length; other++) {
            if (Math.abs(other % width - pixel % width) <= reach && Math.abs(other / width - pixel / width) <= reach) {
                votes[labels[other]]++;
            }
        }
        int most = Arrays.stream(votes).max().orElseThrow();
        int[] winners = IntStream.range(0, votes.length)
                .filter(label -> votes[label] == most)
                .toArray();
        return winners.length == 1 ? winners[0] : labels[pixel];
    }
}
