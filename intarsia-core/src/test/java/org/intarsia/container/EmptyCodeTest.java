package org.intarsia.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.intarsia.coder.smooth.search.SmoothEncoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.region.Regions;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Guide;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An arithmetic code leaves out its trailing zeros, so it can be empty, and must then mean what zeros would. */
class EmptyCodeTest {
    private static final Layout LAYOUT = new Layout(8, 8, 1, 8);
    private static final byte[] ZEROS = new byte[8];

    @Test
    void aCodeOfOnesAloneIsEmpty() {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        encoder.codeBits(0xFFFFF, 20);
        assertThat(encoder.finish()).isEmpty();
    }

    /** Under a complete guide the region coders send no contours, so their payload too is one code. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"STORED", "QUICK", "FAST", "BLOCK", "REDUCED", "TEXTURED_RELIEF"})
    void aPayloadThatIsOneCodeMayBeEmpty(CoderId id) {
        assertThat(outcome(id, new byte[0])).isEqualTo(outcome(id, ZEROS));
    }

    @Test
    void aFileKeepsEmptySectionsWhereverTheyAre() {
        Header header = new Header(LAYOUT, Tiling.square(LAYOUT.width(), LAYOUT.height(), Tiling.UNIT));
        List<Section> sections =
                List.of(new Section(Section.PALETTE, new byte[0]), new Section(CoderId.RUNS.tag(), new byte[0]));
        List<Section> read =
                Container.read(new Container(header, sections).write()).sections();
        assertThat(read).extracting(Section::tag).containsExactly(Section.PALETTE, CoderId.RUNS.tag());
        assertThat(read).extracting(Section::length).containsOnly(0);
    }

    /** The block coder takes an empty base for none. A base has no fixed order, and says so with a zero. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 100, 1e30})
    void aBaseOfSurfacesIsNeverEmpty(double lambda) {
        boolean[] holes = new boolean[LAYOUT.pixels()];
        Arrays.fill(holes, true);
        Guide allHoles = new Guide(Regions.single(LAYOUT.width(), LAYOUT.height()), holes, true);
        LossyTile tile = new LossyTile(TestPictures.flat(LAYOUT, 0), allHoles, new double[] {1}, Settings.DEFAULT);
        assertThat(new SmoothEncoder(tile).layer(lambda, lambda).bytes()).isNotEmpty();
    }

    private static Object outcome(CoderId id, byte[] payload) {
        Guide complete = new Guide(Regions.single(LAYOUT.width(), LAYOUT.height()), null, true);
        Layout layout = id == CoderId.WIDE ? new Layout(LAYOUT.width(), LAYOUT.height(), 1, Integer.SIZE) : LAYOUT;
        try {
            return Decoders.of(id).decode(new ByteSource(payload), layout, complete);
        } catch (BadDataException refused) {
            return refused.toString();
        }
    }
}
