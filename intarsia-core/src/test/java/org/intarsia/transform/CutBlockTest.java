package org.intarsia.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.intarsia.coder.block.search.Padding;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

class CutBlockTest {
    private static final int SIDE = 8;
    private static final int AREA = SIDE * SIDE;

    @Property(tries = 100, seed = "1")
    void shapeAdaptiveDctInvertsWithOneCoefficientForEachPixel(@ForAll long seed) {
        Random random = new Random(seed);
        boolean[] shape = new boolean[AREA];
        float[] block = randomBlock(random);
        int pixels = 0;
        for (int i = 0; i < AREA; i++) {
            shape[i] = i == 27 || random.nextBoolean();
            block[i] = shape[i] ? block[i] : 0;
            pixels += shape[i] ? 1 : 0;
        }
        float[] spectrum = new float[AREA];
        ShapeAdaptiveDct dct = new ShapeAdaptiveDct();
        dct.forward(SIDE, SIDE, shape, block, spectrum);
        assertThat(nonZero(spectrum)).isBetween(pixels - 2, pixels);
        dct.inverse(SIDE, SIDE, shape, spectrum);
        assertThat(spectrum).containsExactly(block, within(1e-3f));
    }

    @Test
    void shapeAdaptiveDctOfAFlatShapeIsOneCoefficient() {
        float[] block = new float[AREA];
        Arrays.fill(block, 5);
        float[] spectrum = new float[AREA];
        new ShapeAdaptiveDct().forward(SIDE, SIDE, triangle(), block, spectrum);
        assertThat(spectrum[0]).isCloseTo(5 * 6, within(1e-4f));
        assertThat(nonZero(spectrum)).isEqualTo(1);
    }

    @Test
    void shapeAdaptiveDctOfAWholeBlockIsTheDct() {
        boolean[] whole = new boolean[AREA];
        Arrays.fill(whole, true);
        float[] block = randomBlock(new Random(2));
        float[] spectrum = new float[AREA];
        new ShapeAdaptiveDct().forward(SIDE, SIDE, whole, block, spectrum);
        assertThat(spectrum).containsExactly(dct(block), within(1e-3f));
    }

    @Test
    void lowPassPaddingKeepsAFlatShapeFlat() {
        boolean[] shape = triangle();
        float[] block = randomBlock(new Random(3));
        for (int i = 0; i < AREA; i++) {
            block[i] = shape[i] ? 7 : block[i];
        }
        Padding.lowPass(SIDE, SIDE, shape, block);
        assertThat(block).containsOnly(7);
    }

    @Property(tries = 30, seed = "2")
    void settledLowPassPaddingSolvesZhaosEquations(@ForAll long seed) {
        Random random = new Random(seed);
        boolean[] shape = triangle();
        random.ints(12, 0, AREA).forEach(i -> shape[i] = !shape[i]);
        float[] block = randomBlock(random);
        DMatrixRMaj equations = new DMatrixRMaj(AREA, AREA);
        DMatrixRMaj given = new DMatrixRMaj(AREA, 1);
        for (int i = 0; i < AREA; i++) {
            equations.set(i, i, shape[i] ? 1 : 0);
            given.set(i, shape[i] ? block[i] : 0);
            for (int j = 0; !shape[i] && j < AREA; j++) {
                if (Math.abs(i % SIDE - j % SIDE) + Math.abs(i / SIDE - j / SIDE) == 1) {
                    equations.add(i, i, 1);
                    equations.set(i, j, -1);
                }
            }
        }
        DMatrixRMaj solution = new DMatrixRMaj(AREA, 1);
        CommonOps_DDRM.solve(equations, given, solution);

        Padding.settledLowPass(SIDE, SIDE, shape, block);

        for (int i = 0; i < AREA; i++) {
            assertThat((double) block[i]).isCloseTo(solution.get(i), within(shape[i] ? 1e-9 : 0.1));
        }
    }

    @Test
    void basisPursuitReachesTheLinearProgrammesOptimum() {
        boolean[] shape = triangle();
        for (int seed = 0; seed < 3; seed++) {
            float[] block = randomBlock(new Random(seed));
            float[] padded = block.clone();
            new Padding().basisPursuit(SIDE, SIDE, shape, padded, 3, 2000);
            double norm = 0;
            for (float coefficient : dct(padded)) {
                norm += Math.abs(coefficient);
            }
            double optimum = leastNorm(shape, block);
            assertThat(norm).isCloseTo(optimum, within(0.002 * optimum));
            for (int i = 0; i < AREA; i++) {
                assertThat(!shape[i] || padded[i] == block[i]).isTrue();
            }
        }
    }

    /** Zhao's equation 4.22. */
    private static double leastNorm(boolean[] shape, float[] block) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable[] parts = new Variable[2 * AREA];
        Arrays.setAll(parts, k -> model.addVariable().lower(0).weight(1));
        for (int i = 0; i < AREA; i++) {
            if (shape[i]) {
                Expression pixel = model.addExpression().level(block[i]);
                for (int k = 0; k < AREA; k++) {
                    double value = BlockTransformTest.basis(Wave.COSINE, SIDE, k % SIDE, i % SIDE)
                            * BlockTransformTest.basis(Wave.COSINE, SIDE, k / SIDE, i / SIDE);
                    pixel.set(parts[k], value).set(parts[AREA + k], -value);
                }
            }
        }
        return model.minimise().getValue();
    }

    /** 36 pixels. */
    private static boolean[] triangle() {
        boolean[] shape = new boolean[AREA];
        for (int i = 0; i < AREA; i++) {
            shape[i] = i % SIDE <= i / SIDE;
        }
        return shape;
    }

    private static float[] randomBlock(Random random) {
        float[] block = new float[AREA];
        for (int i = 0; i < AREA; i++) {
            block[i] = 40 * random.nextFloat();
        }
        return block;
    }

    private static float[] dct(float[] block) {
        float[] spectrum = new float[AREA];
        new BlockTransform().forward(Wave.COSINE, Wave.COSINE, SIDE, SIDE, SIDE, block, spectrum);
        return spectrum;
    }

    private static int nonZero(float[] values) {
        int count = 0;
        for (float value : values) {
            count += Math.abs(value) > 1e-4 ? 1 : 0;
        }
        return count;
    }
}
