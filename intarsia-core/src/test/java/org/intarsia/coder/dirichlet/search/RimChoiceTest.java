package org.intarsia.coder.dirichlet.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.intarsia.coder.dirichlet.Membrane;
import org.intarsia.coder.dirichlet.RimChoice;
import org.intarsia.coder.dirichlet.RimWavelet;
import org.intarsia.coder.dirichlet.Rims;
import org.intarsia.region.Regions;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class RimChoiceTest {
    private static final double TOLERANCE = 1e-9;

    @Property(tries = 50, seed = "1")
    void loopsHoldEveryRimPixelOnce(
            @ForAll @IntRange(min = 1, max = 20) int width,
            @ForAll @IntRange(min = 1, max = 20) int height,
            @ForAll long seed) {
        int[] labels = new Random(seed)
                .ints(width * (long) height, 0, 6)
                .map(n -> n / 5)
                .toArray();
        Rims rims = new Rims(Regions.of(width, height, labels), null);
        int[] expected = IntStream.range(0, labels.length)
                .filter(i -> i < width
                        || i + width >= labels.length
                        || i % width == 0
                        || i % width == width - 1
                        || IntStream.of(-1, 1, -width, width).anyMatch(step -> labels[i + step] != labels[i]))
                .toArray();
        assertThat(rims.loops.stream()
                        .flatMapToInt(loop -> Arrays.stream(loop.pixels()))
                        .sorted()
                        .toArray())
                .isEqualTo(expected);
    }

    @Property(tries = 50, seed = "2")
    void theWaveletInvertsAndPutsAConstantInItsFirstEntry(@ForAll @IntRange(min = 1, max = 300) int length) {
        double[] values = new Random(length).doubles(length).toArray();
        double[] copy = values.clone();
        RimWavelet.forward(copy);
        RimWavelet.inverse(copy);
        assertThat(copy).containsExactly(values, within(1e-9));
        Arrays.fill(copy, 7);
        RimWavelet.forward(copy);
        assertThat(copy).containsExactly(Arrays.copyOf(new double[] {7}, length), within(1e-9));
    }

    @Test
    void theOptimalRimIsTheDenseLeastSquaresSolution() {
        int side = 16;
        Rims rims = new Rims(Regions.of(side, side, TestPictures.cells(side, side, 3, 1)), null);
        Membrane membrane = new Membrane(rims);
        int[] rim = IntStream.range(0, side * side).filter(i -> !rims.inside[i]).toArray();
        DMatrixRMaj responses = new DMatrixRMaj(side * side, rim.length);
        for (int column = 0; column < rim.length; column++) {
            double[] response = new double[side * side];
            response[rim[column]] = 1;
            membrane.stretch(response, TOLERANCE);
            for (int pixel = 0; pixel < response.length; pixel++) {
                responses.set(pixel, column, response[pixel]);
            }
        }
        double[] picture = new Random(2).doubles(side * (long) side).toArray();
        DMatrixRMaj best = new DMatrixRMaj(rim.length, 1);
        CommonOps_DDRM.solve(responses, new DMatrixRMaj(picture), best);
        double[] field = RimChooser.choose(RimChoice.OPTIMAL, membrane, picture, TOLERANCE, 25);
        assertThat(Arrays.stream(rim).mapToDouble(pixel -> field[pixel]).toArray())
                .containsExactly(best.data, within(1e-5));
    }

    @Test
    void theMomentCorrectionRemovesAnErrorMadeOfTheFiveFunctions() {
        double[] picture = new double[9 * 7];
        Arrays.setAll(picture, i -> 3 + 2 * (i % 9) - i / 9 + 5 * Math.abs(i % 9 - 4) - 4 * Math.abs(i / 9 - 3));
        double[] field = new double[picture.length];
        MomentRim.correct(Regions.single(9, 7), picture, field);
        assertThat(field).containsExactly(picture, within(1e-9));
    }
}
