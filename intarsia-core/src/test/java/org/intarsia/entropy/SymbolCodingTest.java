package org.intarsia.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SymbolCodingTest {
    /** Shares of a half, nothing, a quarter, a quarter and nothing. */
    private static final float[] CUMULATIVE = {0, 6, 6, 9, 12, 12};

    @Test
    void symbolsComeBackBetweenBitsEvenIfTheyHaveNoWeight() {
        int[] symbols = new Random(1).ints(5000, 0, 5).toArray();
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        for (int symbol : symbols) {
            encoder.codeSymbol(symbol, CUMULATIVE, 5);
            encoder.code(symbol & 1, 1000);
        }
        ArithmeticDecoder decoder = new ArithmeticDecoder(new ByteSource(encoder.finish()));
        for (int symbol : symbols) {
            assertThat(decoder.codeSymbol(0, CUMULATIVE, 5)).isEqualTo(symbol);
            assertThat(decoder.code(0, 1000)).isEqualTo(symbol & 1);
        }
    }

    @Test
    void symbolsCostTheirInformation() {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        BitPricer pricer = new BitPricer();
        for (int i = 0; i < 1600; i++) {
            for (int symbol : new int[] {0, 2, 3}) {
                encoder.codeSymbol(symbol, CUMULATIVE, 5);
                pricer.codeSymbol(symbol, CUMULATIVE, 5);
            }
        }
        assertThat(pricer.bits()).isCloseTo(8000, within(1e-6));
        assertThat(encoder.finish().length).isBetween(998, 1002);
    }
}
