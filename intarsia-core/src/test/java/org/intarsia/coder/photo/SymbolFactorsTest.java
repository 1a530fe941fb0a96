package org.intarsia.coder.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SymbolFactorsTest {
    private static final int SYMBOLS = 8;

    @Test
    void aLongRunSettlesOnTheTrueSharesAndStaysFinite() {
        SymbolFactors factors = new SymbolFactors(SYMBOLS, 1);
        Random random = new Random(1);
        float[] weights = new float[SYMBOLS];
        float total = 0;
        for (int step = 0; step < 300_000; step++) {
            Arrays.fill(weights, 1);
            factors.apply(0, weights, 0, SYMBOLS);
            total = 0;
            for (float weight : weights) {
                total += weight;
            }
            factors.learn(0, weights, 1 / total, 0, SYMBOLS, 2 * random.nextInt(SYMBOLS / 2));
        }
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            assertThat(weights[symbol]).isStrictlyBetween(0f, 1024f);
            assertThat(weights[symbol] / total).isCloseTo(symbol % 2 == 0 ? 0.25f : 0, within(0.05f));
        }
    }
}
