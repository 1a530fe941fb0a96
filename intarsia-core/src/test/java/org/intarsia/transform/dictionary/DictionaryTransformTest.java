package org.intarsia.transform.dictionary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DictionaryTransformTest {
    @Property(tries = 60, seed = "1")
    void agreesWithTheClosedForms(
            @ForAll Family family,
            @ForAll @IntRange(max = 5) int widthBits,
            @ForAll @IntRange(max = 3) int heightBits,
            @ForAll long seed) {
        int width = 1 << widthBits;
        int height = 1 << heightBits;
        double[] block = new Random(seed).doubles((long) width * height).toArray();
        DictionaryTransform transform = new DictionaryTransform(family, width, height);
        double[] coefficients = block.clone();
        double[] energies = block.clone();
        double[] rebuilt = new double[block.length];
        transform.forward(coefficients);
        transform.energies(energies);

        for (int k = 0; k < block.length; k++) {
            double product = 0;
            double energy = 0;
            for (int i = 0; i < block.length; i++) {
                double value = value(family, width, k % width, i % width) * value(family, height, k / width, i / width);
                product += block[i] * value;
                energy += block[i] * value * value;
            }
            assertThat(coefficients[k]).isCloseTo(product, within(1e-10));
            assertThat(energies[k]).isCloseTo(energy, within(1e-10));
            transform.addFunction(k, coefficients[k], rebuilt);
        }
        transform.inverse(coefficients);
        assertThat(coefficients).containsExactly(block, within(1e-10));
        assertThat(rebuilt).containsExactly(block, within(1e-10));
    }

    private static double value(Family family, int length, int k, int at) {
        double phase = Math.PI * (at + 0.5) / length;
        double shape =
                switch (family) {
                    case COSINE -> k == 0 ? 1 : Math.sqrt(2) * Math.cos(k * phase);
                    case WALSH -> walsh(k, phase);
                    case HAAR -> k == 0 ? 1 : haar(length, k, at);
                };
        return shape / Math.sqrt(length);
    }

    /** Harmuth's form: the product of the signs of one cosine for each set bit. */
    private static double walsh(int k, double phase) {
        double sign = 1;
        for (int bit = 1; bit <= k; bit *= 2) {
            sign *= Math.signum(Math.cos((k & bit) * phase));
        }
        return sign;
    }

    private static double haar(int length, int k, int at) {
        int level = Integer.highestOneBit(k);
        int support = length / level;
        return at / support != k - level ? 0 : Math.sqrt(level) * (at % support < support / 2 ? 1 : -1);
    }
}
