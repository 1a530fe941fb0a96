package org.intarsia.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intarsia.model.ContextMixer;
import org.junit.jupiter.api.Test;

class ArithmeticCoderTest {
    @Property(tries = 300, seed = "1")
    void bitsComeBackInAboutTheirInformation(@ForAll long seed) {
        Random random = new Random(seed);
        int[] probabilities = random.ints(random.nextInt(3000), 1, BitCoder.ONE)
                .map(p -> p % 3 == 0 ? 1 : p % 3 == 1 ? BitCoder.ONE - 1 : p)
                .toArray();
        int[] bits = new int[probabilities.length];
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        BitPricer pricer = new BitPricer();
        double information = 0;
        for (int i = 0; i < bits.length; i++) {
            bits[i] = random.nextInt(20) == 0 || random.nextInt(BitCoder.ONE) < probabilities[i] ? 1 : 0;
            encoder.code(bits[i], probabilities[i]);
            pricer.code(bits[i], probabilities[i]);
            double one = probabilities[i] / (double) BitCoder.ONE;
            information -= Math.log(bits[i] == 1 ? one : 1 - one) / Math.log(2);
        }
        byte[] code = encoder.finish();

        ArithmeticDecoder decoder = new ArithmeticDecoder(new ByteSource(code));
        for (int i = 0; i < bits.length; i++) {
            assertThat(decoder.code(0, probabilities[i])).isEqualTo(bits[i]);
        }
        assertThat((double) code.length).isLessThanOrEqualTo(information / 8 + 1.1);
        assertThat(pricer.bits()).isCloseTo(information, within(0.1));
    }

    @Property(tries = 100, seed = "2")
    void integersComeBackAndCostWhatWasQuoted(@ForAll long seed) {
        Random random = new Random(seed);
        int[] values = random.ints(200, -Integer.MAX_VALUE + 1, Integer.MAX_VALUE)
                .map(v -> v >> random.nextInt(32))
                .toArray();
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        IntegerModel writing = new IntegerModel(1);
        IntegerModel pricing = new IntegerModel(1);
        for (int value : values) {
            writing.codeSigned(encoder, 0, value);
            encoder.codeUniform(Math.floorMod(value, 1000), 1000);
            BitPricer pricer = new BitPricer();
            double quoted = pricing.cost(0, Math.abs(value));
            pricing.code(pricer, 0, Math.abs(value));
            assertThat(pricer.bits()).isCloseTo(quoted, within(1e-3));
        }
        ArithmeticDecoder decoder = new ArithmeticDecoder(new ByteSource(encoder.finish()));
        IntegerModel reading = new IntegerModel(1);
        for (int value : values) {
            assertThat(reading.codeSigned(decoder, 0, 0)).isEqualTo(value);
            assertThat(decoder.codeUniform(0, 1000)).isEqualTo(Math.floorMod(value, 1000));
        }
    }

    @Test
    void mixingFindsTheContextThatMatters() {
        Random random = new Random(3);
        ContextMixer mixer = new ContextMixer(1, 0.005f, 4, 2, 16);
        BitPricer pricer = new BitPricer();
        int count = 50_000;
        for (int i = 0; i < count; i++) {
            int telling = random.nextInt(2);
            mixer.select(0, random.nextInt(4));
            mixer.select(1, telling);
            mixer.select(2, random.nextInt(16));
            mixer.code(pricer, 0, random.nextInt(10) == 0 ? 1 - telling : telling);
        }
        double entropyOfOneInTen = 0.469;
        assertThat(pricer.bits() / count).isCloseTo(entropyOfOneInTen, within(0.015));
    }
}
