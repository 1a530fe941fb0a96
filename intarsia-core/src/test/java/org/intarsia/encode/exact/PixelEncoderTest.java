package org.intarsia.encode.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class PixelEncoderTest {
    private static final int SIDE = 80;

    private static CoderId coderOf(Planes tile) {
        return PixelEncoder.encode(tile, Settings.DEFAULT).coder();
    }

    /** Lines of eight-pixel glyphs from an alphabet of six. */
    private static Planes text(Layout layout) {
        Planes font = TestPictures.noise(layout.withSize(8, 48), 1);
        int[] letters = new Random(2).ints(layout.pixels(), 0, 6).toArray();
        Planes page = new Planes(layout);
        for (int c = 0; c < layout.channels(); c++) {
            int[] glyphs = font.plane(c);
            Arrays.setAll(page.plane(c), i -> {
                int x = i % SIDE;
                int y = i / SIDE;
                return glyphs[64 * letters[y / 8 * SIDE + x / 8] + 8 * (y % 8) + x % 8];
            });
        }
        return page;
    }

    @Test
    void photographsAndTextEachGetTheirCoder() {
        for (int channels = 1; channels <= 4; channels++) {
            Layout layout = new Layout(SIDE, SIDE, channels, 8);
            assertThat(coderOf(TestPictures.scene(layout, 0.04, 3))).isEqualTo(CoderId.PREDICTIVE);
            assertThat(coderOf(text(layout))).isEqualTo(CoderId.SCREEN);
        }
    }

    @Test
    void textIsCopiedAtEffortTwoAndModelledFromThree() {
        Planes page = text(new Layout(SIDE, SIDE, 3, 8));
        Payload copied = PixelEncoder.encode(page, Settings.DEFAULT.withEffort(2));
        Payload modelled = PixelEncoder.encode(page, Settings.DEFAULT.withEffort(3));

        assertThat(copied.coder()).isEqualTo(CoderId.FAST);
        assertThat(copied.bytes().length).isLessThan(3 * SIDE * SIDE / 8);
        assertThat(modelled.coder()).isEqualTo(CoderId.SCREEN);
    }

    @Test
    void aWhiteBackgroundDoesNotMakeAPhotographADrawing() {
        Planes tile = TestPictures.scene(new Layout(SIDE, SIDE, 3, 8), 0.04, 4);
        for (int c = 0; c < 3; c++) {
            Arrays.fill(tile.plane(c), 0, 50 * SIDE, 255);
        }
        assertThat(coderOf(tile)).isEqualTo(CoderId.PREDICTIVE);
    }

    @Test
    void aStretchedHistogramDoesNotMakeAPhotographADrawing() {
        Planes tile = TestPictures.scene(new Layout(SIDE, SIDE, 1, 8), 0.04, 3);
        Planes stretched = new Planes(new Layout(SIDE, SIDE, 1, 16));
        Arrays.setAll(stretched.plane(0), i -> 250 * tile.plane(0)[i]);
        assertThat(coderOf(stretched)).isEqualTo(coderOf(tile)).isEqualTo(CoderId.PREDICTIVE);
    }

    @Test
    void floatsMadeFromBytesCostAboutWhatTheBytesDo() {
        Planes bytes = TestPictures.scene(new Layout(SIDE, SIDE, 1, 8), 0.04, 5);
        Planes floats = new Planes(new Layout(SIDE, SIDE, 1, 32, true));
        Arrays.setAll(floats.plane(0), i -> Float.floatToRawIntBits(bytes.plane(0)[i] / 255f));
        Payload coded = PixelEncoder.encode(floats, Settings.DEFAULT);
        assertThat(coded.coder()).isEqualTo(CoderId.PREDICTIVE);
        assertThat((double) coded.bytes().length)
                .isLessThan(1.05 * PixelEncoder.encode(bytes, Settings.DEFAULT).bytes().length);
    }

    @Test
    void floatsThatAllDifferGoToTheWideCoder() {
        assertThat(coderOf(TestPictures.noise(new Layout(20, 20, 1, 32, true), 6)))
                .isEqualTo(CoderId.WIDE);
    }
}
