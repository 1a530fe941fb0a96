package org.intarsia.segment.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.surface.Signal;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class RegionMergerTest {
    @Property(tries = 10, seed = "5")
    void anyCountIsMetAndFewerRegionsNestInMore(@ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int count) {
        Planes noise = TestPictures.noise(new Layout(20, 15, 3, 8), seed);
        Regions few = RegionMerger.merge(noise, count);
        Regions more = RegionMerger.merge(noise, count + 9);
        assertThat(few.count()).isEqualTo(count);
        assertThat(more.intersect(few)).isEqualTo(more);
    }

    @Test
    void aFlatPictureHasOneRegionHoweverManyAreWanted() {
        assertThat(RegionMerger.merge(TestPictures.flat(new Layout(9, 9, 1, 8), 7), 5)
                        .count())
                .isOne();
    }

    @Test
    void aSteepRampStaysWholeBesideASmallStep() {
        Planes planes = new Planes(new Layout(40, 30, 1, 8));
        int[] sides = new int[40 * 30];
        Arrays.setAll(sides, i -> i % 40 < 17 ? 0 : 1);
        Arrays.setAll(planes.plane(0), i -> 6 * (i / 40) + 21 * sides[i]);
        assertThat(RegionMerger.merge(planes, 2)).isEqualTo(Regions.of(40, 30, sides));
    }

    @Test
    void aPictureTooLargeToStartWithPolynomialsStillFindsItsTwoHalves() {
        Planes planes = TestPictures.noise(new Layout(220, 200, 1, 4), 1);
        int[] sides = new int[220 * 200];
        Arrays.setAll(sides, i -> i % 220 < 90 ? 0 : 1);
        Planes lifted = new Planes(new Layout(220, 200, 1, 8));
        Arrays.setAll(lifted.plane(0), i -> planes.plane(0)[i] + 150 * sides[i]);
        int[] ids = RegionMerger.merge(lifted, 2).ids();
        // A young region's cubic can bend to one pixel across the edge, and merging never gives a pixel back.
        assertThat(IntStream.range(0, ids.length).filter(i -> ids[i] != sides[i]))
                .hasSizeLessThanOrEqualTo(2);
    }

    @Property(tries = 15, seed = "6")
    void noJumpEndsUpInsideARegion(@ForAll long seed) {
        int width = 24;
        Planes planes = TestPictures.scene(new Layout(width, 20, 1, 8), 0.04, seed);
        int[] depths = planes.plane(0);
        int[] ids = new RegionMerger(Signal.of(planes, null), MergeCosts.usual(3, 1), true)
                .history()
                .withCount(1)
                .ids();
        for (int i = 0; i < ids.length; i++) {
            for (int other : new int[] {i % width > 0 ? i - 1 : i, i >= width ? i - width : i}) {
                assertThat(ids[i] == ids[other] && DepthJumps.between(depths[i], depths[other]))
                        .isFalse();
            }
        }
    }
}
