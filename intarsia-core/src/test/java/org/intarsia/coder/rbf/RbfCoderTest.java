package org.intarsia.coder.rbf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.coder.rbf.search.RbfEncoder;
import org.intarsia.coder.rbf.search.SolverFamily;
import org.intarsia.coder.rbf.search.StencilSolver;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.ExactCoderContract;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;

class RbfCoderTest extends ExactCoderContract {
    @Override
    public CodedTile encode(Planes tile, Settings settings) {
        return RbfEncoder.encode(tile, settings);
    }

    @Override
    public TileDecoder decoder() {
        return new RbfDecoder();
    }

    @Override
    public List<Settings> settings() {
        return List.of(
                Settings.DEFAULT,
                Settings.DEFAULT.with(Option.WINDOW, 3),
                Settings.DEFAULT
                        .with(Option.WINDOW, 11)
                        .with(RadialKernel.OPTION, RadialKernel.WYVILL2)
                        .with(SolverFamily.OPTION, SolverFamily.LDL));
    }

    @Property(tries = 60, seed = "2")
    void aPreviewIsTheSubsampledPicture(
            @ForAll @IntRange(min = 1, max = 40) int width,
            @ForAll @IntRange(min = 1, max = 40) int height,
            @ForAll @IntRange(min = 1, max = 4) int channels,
            @ForAll @IntRange(max = 3) int bound) {
        Layout layout = new Layout(width, height, channels, 5);
        CodedTile coded = roundTrip(
                TestPictures.noise(layout, width),
                Settings.DEFAULT.with(Option.MAX_ERROR, bound).with(Option.NO_DATA, 9));
        for (int scale = 2; scale <= 8; scale *= 2) {
            assertThat(decoder().preview(new ByteSource(coded.payload()), layout, Guide.NONE, scale))
                    .isEqualTo(coded.decoded().subsample(scale));
        }
    }

    @Test
    void aPreviewReadsOnlyTheCoarseLevels() {
        Layout layout = new Layout(128, 96, 3, 8);
        byte[] payload =
                encode(TestPictures.scene(layout, 0.05, 1), Settings.DEFAULT).payload();
        ByteSource source = new ByteSource(payload);
        decoder().preview(source, layout, Guide.NONE, 4);
        assertThat(source.position()).isLessThan(payload.length / 10);
    }

    @Test
    void aPlaneIsInterpolatedExactlyInBothPasses() {
        int side = 21;
        int[] plane = new int[side * side];
        Arrays.setAll(plane, i -> 5 + 3 * (i % side) + 7 * (i / side));
        Stencil stencil = StencilSolver.solve(5, RadialKernel.COSINE, SolverFamily.QR);
        assertThat(new Pass(side, side, 1, true, stencil).predict(plane, 9, 11, Pass.NONE, 0))
                .isEqualTo(109);
        assertThat(new Pass(side, side, 2, false, stencil).predict(plane, 10, 8, Pass.NONE, 0))
                .isEqualTo(91);
    }

    @Test
    void wideSamplesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> encode(new Planes(new Layout(4, 4, 1, 32)), Settings.DEFAULT))
                .withMessageContaining("up to 16 bits");
    }
}
