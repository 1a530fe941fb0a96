package org.intarsia.encode.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.intarsia.container.Tiling;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class TileSizeChooserTest {
    private static final Layout COLOUR = new Layout(640, 480, 3, 8);

    private static int tiles(Planes picture, int effort) {
        int pixels = TileSizeChooser.tilePixels(Samples.of(picture), Settings.DEFAULT.withEffort(effort));
        return Tiling.balanced(picture.width(), picture.height(), pixels).count();
    }

    @Test
    void aPhotographIsHalvedUnlessItIsQuickOrSmallOrEveryByteCounts() {
        Planes photograph = TestPictures.scene(COLOUR, 0.02, 1);

        assertThat(tiles(photograph, 5)).isEqualTo(2);
        assertThat(tiles(photograph, 3)).isOne();
        assertThat(tiles(photograph, 8)).isOne();
        assertThat(tiles(TestPictures.scene(COLOUR.withSize(500, 400), 0.02, 1), 5))
                .isOne();
    }

    @Test
    void picturesWhoseColoursLevelsOrShapesAreLearntStayWhole() {
        Random random = new Random(1);
        Planes palette = TestPictures.noise(COLOUR.withSize(200, 1), 2);
        int[] indices = random.ints(COLOUR.pixels(), 0, 200).toArray();
        Planes dithered = new Planes(COLOUR);
        for (int c = 0; c < 3; c++) {
            int[] colours = palette.plane(c);
            Arrays.setAll(dithered.plane(c), i -> colours[indices[i]]);
        }
        Planes depth = new Planes(new Layout(640, 480, 1, 16));
        Arrays.setAll(depth.plane(0), i -> i % 50 < 3 ? 0 : 2000 + i % 640 + random.nextInt(3));

        assertThat(tiles(dithered, 5)).isOne();
        assertThat(tiles(depth, 5)).isOne();
        assertThat(tiles(TestPictures.flat(COLOUR, 9), 5)).isOne();
    }
}
