package org.intarsia.bench.jmh;

import org.intarsia.bench.example.Camera;
import org.intarsia.contour.ContourCode;
import org.intarsia.contour.ContourDecoder;
import org.intarsia.contour.search.ContourEncoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.region.Regions;
import org.intarsia.tile.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The exact contour codes on the example's mask. An operation is one pixel. */
@OperationsPerInvocation(ContourBenchmark.WIDTH * ContourBenchmark.HEIGHT)
public class ContourBenchmark extends Timed {
    static final int WIDTH = 640;
    static final int HEIGHT = 480;

    @Param({"CONTEXT", "STROKE", "CHAIN"})
    public ContourCode code = ContourCode.CONTEXT;

    private final Regions regions =
            Regions.of(WIDTH, HEIGHT, new Camera(WIDTH, HEIGHT).mask().toInts());
    private byte[] bytes = {};

    @Setup
    public void prepare() {
        bytes = encode();
    }

    @Benchmark
    public byte[] encode() {
        return ContourEncoder.encode(regions, code, Settings.DEFAULT_EFFORT);
    }

    @Benchmark
    public Regions decode() {
        return ContourDecoder.decode(new ByteSource(bytes), WIDTH, HEIGHT);
    }
}
