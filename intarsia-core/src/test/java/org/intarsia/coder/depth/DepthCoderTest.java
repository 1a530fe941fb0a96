package org.intarsia.coder.depth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.intarsia.coder.depth.search.DepthDetector;
import org.intarsia.coder.depth.search.DepthEncoder;
import org.intarsia.encode.exact.ExactEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;

class DepthCoderTest extends DepthCoderContract {
    @Override
    public CodedTile encode(Planes tile, Settings settings) {
        return DepthEncoder.encode(tile, settings);
    }

    @Override
    public TileDecoder decoder() {
        return new DepthDecoder();
    }

    @Override
    public List<Settings> settings() {
        return List.of(Settings.DEFAULT, Settings.DEFAULT.withEffort(9));
    }

    @Override
    public double mostBitsOnNoisyPlanes() {
        return 2.9;
    }

    @Override
    public double mostBitsAmongHoles() {
        return 1.25;
    }

    @Test
    void depthIsToldFromOtherPictures() {
        Planes disparity = map(8, (x, y) -> 40 + (x * x / 90 + y + random.nextInt(2)) / 7);
        Planes scan = map(16, (x, y) -> random.nextInt(5) > 0 ? 0 : 9000 - 30 * y + random.nextInt(40));
        assertThat(ExactEncoder.encode(disparity, Settings.DEFAULT).coder()).isEqualTo(CoderId.FAST_DEPTH);
        assertThat(ExactEncoder.encode(scan, Settings.DEFAULT).coder()).isEqualTo(CoderId.FAST_DEPTH);
        int[] cells = TestPictures.cells(WIDTH, HEIGHT, 40, 2);
        for (int bits : new int[] {8, 16}) {
            Layout layout = new Layout(WIDTH, HEIGHT, 1, bits);
            assertThat(DepthDetector.suits(Samples.of(new Planes(layout, cells)), Settings.DEFAULT))
                    .isFalse();
            assertThat(DepthDetector.suits(Samples.of(TestPictures.scene(layout, 0.03, 3)), Settings.DEFAULT))
                    .isFalse();
        }
    }
}
