package org.intarsia.encode.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.intarsia.coder.stored.search.StoredEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class QuickEncoderTest {
    private static final Settings EFFORT_ONE = Settings.DEFAULT.withEffort(1);

    @Test
    void noiseDoesNotGrow() {
        Planes noise = TestPictures.noise(new Layout(40, 30, 3, 8), 1);
        assertThat((long) ExactEncoder.encode(noise, EFFORT_ONE).payload().length)
                .isEqualTo(StoredEncoder.size(noise.layout()));
    }

    @Test
    void anErrorBoundHoldsAndSavesBits() {
        // Bins of seven values save log2(7) bits on each sample that is noisier than that.
        Planes scene = TestPictures.scene(new Layout(120, 90, 1, 12), 0.02, 1);
        CodedTile bounded = ExactEncoder.encode(scene, EFFORT_ONE.with(Option.MAX_ERROR, 3.0));
        int[] decoded = bounded.decoded().plane(0);
        assertThat(IntStream.range(0, decoded.length)
                        .map(i -> Math.abs(decoded[i] - scene.plane(0)[i]))
                        .max())
                .hasValue(3);
        assertThat(ExactEncoder.encode(scene, EFFORT_ONE).payload().length - bounded.payload().length)
                .isGreaterThan(2 * decoded.length / 8);
    }
}
