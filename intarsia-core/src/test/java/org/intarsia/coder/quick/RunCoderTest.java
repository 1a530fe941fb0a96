package org.intarsia.coder.quick;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.EncodeOptions;
import org.intarsia.Inspection;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.intarsia.Picture;
import org.intarsia.coder.quick.search.RunEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.ExactCoderContract;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;

class RunCoderTest extends ExactCoderContract {
    @Override
    public CodedTile encode(Planes tile, Settings settings) {
        return new CodedTile(CoderId.RUNS, RunEncoder.encode(Samples.of(tile)).bytes(), tile);
    }

    @Override
    public TileDecoder decoder() {
        return new RunDecoder();
    }

    @Override
    public boolean takes(Layout layout) {
        return RunEncoder.takes(layout);
    }

    @Property(seed = "1", tries = 150)
    void speckledCellsComeBack(@ForAll @IntRange(min = 1, max = 90) int width, @ForAll long seed) {
        Random random = new Random(seed);
        int[] cells = TestPictures.cells(width, 12, 1 + random.nextInt(30), seed);
        int colours = 2 + random.nextInt(40);
        Arrays.setAll(cells, i -> random.nextInt(12) == 0 ? random.nextInt(colours) : cells[i] % colours);
        roundTrip(new Planes(new Layout(width, 12, 1, 8), cells), Settings.DEFAULT);
    }

    @Test
    void effortOneCodesAMaskAsRunsAndListsItsLabels() throws IntarsiaException {
        int[] triangle = new int[100 * 100];
        Arrays.setAll(triangle, i -> i % 100 < i / 100 ? 9 : 200);
        byte[] file = Intarsia.encode(
                Picture.ofInts(100, 100, 1, 8, triangle),
                EncodeOptions.lossless().withEffort(1));
        Inspection inspection = Intarsia.inspect(file);
        assertThat(inspection.coders().get("coder")).containsExactly("runs");
        assertThat(inspection.labelAreas()).isEqualTo(Map.of(9L, 4950L, 200L, 5050L));
        assertThat(file.length).isLessThan(40);
    }
}
