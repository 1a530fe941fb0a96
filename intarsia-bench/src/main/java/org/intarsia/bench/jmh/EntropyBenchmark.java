package org.intarsia.bench.jmh;

import java.util.Random;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.model.ContextMixer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The arithmetic coder alone, and under a mixer of four contexts. An operation is one binary decision. */
@OperationsPerInvocation(EntropyBenchmark.DECISIONS)
public class EntropyBenchmark extends Timed {
    static final int DECISIONS = 1 << 18;

    private static final int PROBABILITY = BitCoder.ONE / 5;
    private static final int[] CONTEXTS = {1 << 2, 1 << 4, 1 << 8, 1 << 12};
    private static final float RATE = 0.02f;

    private final int[] bits = new Random(1)
            .ints(DECISIONS, 0, BitCoder.ONE)
            .map(draw -> draw < PROBABILITY ? 1 : 0)
            .toArray();
    private final byte[] plain = encode();
    private final byte[] mixed = encodeMixed();

    @Benchmark
    public final byte[] encode() {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        code(encoder);
        return encoder.finish();
    }

    @Benchmark
    public int decode() {
        return code(new ArithmeticDecoder(new ByteSource(plain)));
    }

    @Benchmark
    public final byte[] encodeMixed() {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        codeMixed(encoder);
        return encoder.finish();
    }

    @Benchmark
    public int decodeMixed() {
        return codeMixed(new ArithmeticDecoder(new ByteSource(mixed)));
    }

    private int code(BitCoder coder) {
        int ones = 0;
        for (int bit : bits) {
            ones += coder.code(bit, PROBABILITY);
        }
        return ones;
    }

    private int codeMixed(BitCoder coder) {
        ContextMixer mixer = new ContextMixer(1, RATE, CONTEXTS);
        int history = 0;
        for (int bit : bits) {
            for (int model = 0; model < CONTEXTS.length; model++) {
                mixer.select(model, history & (CONTEXTS[model] - 1));
            }
            history = history << 1 | mixer.code(coder, 0, bit);
        }
        return history;
    }
}
