package org.intarsia.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NormalEquationsTest {
    @Property(tries = 40, seed = "1")
    void anExactLinearRuleIsRecovered(@ForAll @IntRange(min = 2, max = 23) int size, @ForAll long seed) {
        Random random = new Random(seed);
        double[] rule = random.doubles(size, -2, 2).toArray();
        rule[0] = 0;
        double[] triangle = new double[NormalEquations.rowStart(size)];
        for (int batch = 0; batch < size; batch++) {
            double[] vectors = random.doubles(4L * size, -1, 1).toArray();
            for (int vector = 0; vector < 4; vector++) {
                vectors[vector] = 0;
                for (int i = 1; i < size; i++) {
                    vectors[vector] += rule[i] * vectors[4 * i + vector];
                }
            }
            NormalEquations.addProducts(
                    triangle, size, vectors, random.doubles(4, 1, 2).toArray());
        }
        NormalEquations equations = new NormalEquations(size);
        double[] weights = new double[size];
        equations.eliminate(triangle, 1e-9);
        equations.regress(triangle, 0, weights);

        assertThat(weights).containsExactly(rule, within(1e-6));
        assertThat(triangle[0]).as("what is left unexplained").isCloseTo(0, within(1e-6));
    }
}
