package org.intarsia.bench.jmh;

import org.intarsia.EncodeOptions;
import org.intarsia.Execution;
import org.intarsia.Intarsia;
import org.intarsia.Picture;
import org.intarsia.bench.example.Camera;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** The exact depth coder on the example's scene, without the Vector API and with it. An operation is one pixel. */
@OperationsPerInvocation(DepthBenchmark.WIDTH * DepthBenchmark.HEIGHT)
public class DepthBenchmark extends Timed {
    static final int WIDTH = 320;
    static final int HEIGHT = 240;

    private final Picture depth = new Camera(WIDTH, HEIGHT).depth();

    @Param({"5", "9"})
    public int effort = 5;

    @Benchmark
    public byte[] plain() {
        return Intarsia.encode(
                depth, EncodeOptions.lossless().withEffort(effort).withExecution(Execution.DEFAULT.withThreads(1)));
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
    public byte[] vector() {
        return plain();
    }
}
