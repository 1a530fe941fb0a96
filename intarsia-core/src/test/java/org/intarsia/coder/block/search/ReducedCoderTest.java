package org.intarsia.coder.block.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.intarsia.coder.block.ReducedDecoder;
import org.intarsia.encode.lossy.HybridEncoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Guide;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.transform.Resampler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReducedCoderTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 6})
    void decodesAsPromisedAtAnySize(int halvings) {
        for (Layout layout :
                new Layout[] {new Layout(1, 1, 1, 8), new Layout(67, 1, 3, 16), new Layout(45, 131, 3, 8)}) {
            LossyTile tile = new LossyTile(TestPictures.scene(layout, 0.05, 1), Settings.DEFAULT);
            CodedTile coded = new ReducedEncoder(tile, new HybridEncoder(tile, true)).encode(5000, halvings);
            assertThat(new ReducedDecoder().decode(new ByteSource(coded.payload()), layout, Guide.NONE))
                    .isEqualTo(coded.decoded());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8})
    void aRampSurvivesShrinkingAndEnlarging(int factor) {
        Planes ramp = new Planes(new Layout(64, 64, 1, 16));
        Arrays.setAll(ramp.plane(0), i -> 100 * (i % 64) + 300 * (i / 64));
        Planes back = Resampler.enlarge(Resampler.shrink(ramp, factor), factor, ramp.layout());
        assertThat(back.crop(ramp.layout().area().grown(-2 * factor)))
                .isEqualTo(ramp.crop(ramp.layout().area().grown(-2 * factor)));
    }
}
