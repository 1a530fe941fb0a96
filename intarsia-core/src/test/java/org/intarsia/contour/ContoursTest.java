package org.intarsia.contour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.entropy.ByteSource;
import org.intarsia.region.Regions;

class ContoursTest {
    @Property(seed = "1", tries = 100)
    void anyPartitionComesBack(
            @ForAll @IntRange(min = 1, max = 20) int width,
            @ForAll @IntRange(min = 1, max = 20) int height,
            @ForAll long seed) {
        Regions regions = Regions.of(
                width,
                height,
                new Random(seed).ints(width * (long) height, 0, 3).toArray());
        byte[] bytes = Contours.encode(regions, ContourCode.AUTO, 5);
        assertThat(Contours.decode(new ByteSource(bytes), width, height)).isEqualTo(regions);
    }
}
