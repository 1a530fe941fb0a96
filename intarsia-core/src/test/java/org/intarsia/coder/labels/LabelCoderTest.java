package org.intarsia.coder.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.intarsia.Contour;
import org.intarsia.EncodeOptions;
import org.intarsia.Inspection;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.intarsia.Picture;
import org.intarsia.coder.labels.search.LabelEncoder;
import org.intarsia.contour.ContourCode;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.ExactCoderContract;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;

class LabelCoderTest extends ExactCoderContract {
    @Override
    public CodedTile encode(Planes tile, Settings settings) {
        return LabelEncoder.encode(tile, settings);
    }

    @Override
    public TileDecoder decoder() {
        return new LabelDecoder();
    }

    @Override
    public List<Settings> settings() {
        return List.of(
                Settings.DEFAULT,
                Settings.DEFAULT.with(ContourCode.OPTION, ContourCode.STROKE),
                Settings.DEFAULT.with(ContourCode.OPTION, ContourCode.CHAIN));
    }

    @Test
    void wideSamplesComeBack() {
        roundTrip(TestPictures.noise(new Layout(9, 8, 4, 32, true), 1), Settings.DEFAULT);
        roundTrip(TestPictures.noise(new Layout(9, 8, 1, 32), 2), Settings.DEFAULT);
    }

    @Test
    void labelsNumberedInOrderCostLessThanABitEach() throws IntarsiaException {
        int[] blocks = new int[160 * 160];
        Arrays.setAll(blocks, i -> i / 160 / 8 * 20 + i % 160 / 8);
        Inspection inspection = Intarsia.inspect(Intarsia.encode(Picture.ofInts(160, 160, 1, 16, blocks), forced()));
        assertThat(inspection.regionCount()).isEqualTo(400);
        assertThat(inspection.layers().get("labels")).isLessThan(400 / 8);
    }

    @Test
    void inspectionListsLabelsWithTheirAreas() throws IntarsiaException {
        int[] rgb = new int[3 * 40 * 30];
        for (int pixel = 0; pixel < 40 * 30; pixel++) {
            boolean inStripe = pixel % 40 < 5 || pixel % 40 >= 38;
            rgb[3 * pixel] = inStripe ? 0x12 : 0;
            rgb[3 * pixel + 2] = inStripe ? 0x34 : 7;
        }
        Inspection inspection = Intarsia.inspect(Intarsia.encode(Picture.ofInts(40, 30, 3, 8, rgb)));
        assertThat(inspection.labelAreas()).isEqualTo(Map.of(0x120034L, 7 * 30L, 7L, 33 * 30L));
        assertThat(inspection.regionCount()).isEqualTo(3);
    }

    @Test
    void indicesThatShareAColourStayApart() throws IntarsiaException {
        int[] palette = {0xFF102030, 0xFF102030, 0x80FFFFFF, 0xFF102030};
        Picture mask =
                Picture.ofInts(50, 40, 1, 2, TestPictures.cells(50, 40, 4, 1)).withPalette(palette);
        assertThat(Intarsia.decode(Intarsia.encode(mask))).isEqualTo(mask);
    }

    @Test
    void onlyLabelMapsSuit() {
        Layout layout = new Layout(200, 150, 1, 8);
        int[] classes = new Random(1).ints(20, 0, 256).toArray();
        int[] mask = Arrays.stream(TestPictures.cells(200, 150, 20, 1))
                .map(cell -> classes[cell])
                .toArray();
        assertThat(LabelEncoder.suits(new Planes(layout, mask))).isTrue();
        assertThat(LabelEncoder.suits(TestPictures.scene(layout, 0.02, 1))).isFalse();
        assertThat(LabelEncoder.suits(TestPictures.noise(new Layout(200, 150, 1, 1), 1)))
                .isFalse();
    }

    private static EncodeOptions forced() {
        return EncodeOptions.lossless().withContour(Contour.CONTEXT);
    }
}
