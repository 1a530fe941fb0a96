package org.intarsia.bench.jmh;

import java.util.Random;
import org.intarsia.transform.BlockTransform;
import org.intarsia.transform.Wave;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** Square blocks, there and back. An operation is one sample. */
@OperationsPerInvocation(TransformBenchmark.SAMPLES)
public class TransformBenchmark extends Timed {
    static final int SAMPLES = 32 * 32;

    @Param({"4", "8", "32"})
    public int side = 8;

    @Param({"COSINE", "RISING"})
    public Wave wave = Wave.COSINE;

    private final BlockTransform transform = new BlockTransform();
    private final float[] block = new float[SAMPLES];
    private final float[] spectrum = new float[SAMPLES];

    public TransformBenchmark() {
        Random random = new Random(1);
        for (int i = 0; i < SAMPLES; i++) {
            block[i] = random.nextFloat();
        }
    }

    @Benchmark
    public float[] forwardAndInverse() {
        for (int done = 0; done < SAMPLES; done += side * side) {
            transform.forward(wave, wave, side, side, side, block, spectrum);
            transform.inverse(wave, wave, side, side, side, spectrum);
        }
        return spectrum;
    }
}
