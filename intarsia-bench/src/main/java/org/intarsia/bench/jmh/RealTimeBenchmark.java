package org.intarsia.bench.jmh;

import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.Execution;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.intarsia.Picture;
import org.intarsia.bench.example.Camera;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Effort 1 through the public API, on VGA frames. An operation is one pixel, so 10 ns is 100 MP/s and 54 ns is 60 frames
 * a second.
 */
@OperationsPerInvocation(RealTimeBenchmark.WIDTH * RealTimeBenchmark.HEIGHT)
public class RealTimeBenchmark extends Timed {
    static final int WIDTH = 640;
    static final int HEIGHT = 480;

    private static final Execution ONE_THREAD = Execution.DEFAULT.withThreads(1);
    private static final EncodeOptions ENCODING =
            EncodeOptions.lossless().withEffort(1).withExecution(ONE_THREAD);
    private static final DecodeOptions DECODING = DecodeOptions.DEFAULT.withExecution(ONE_THREAD);

    @Param({"mask", "depth", "colour"})
    public String content = "mask";

    private Picture picture = Picture.ofBytes(1, 1, 1, Byte.SIZE, new byte[1]);
    private byte[] file = {};

    @Setup
    public void prepare() {
        Camera camera = new Camera(WIDTH, HEIGHT);
        picture = switch (content) {
            case "mask" -> camera.mask();
            case "depth" -> camera.depth();
            default -> camera.colour();
        };
        file = encode();
    }

    @Benchmark
    public byte[] encode() {
        return Intarsia.encode(picture, ENCODING);
    }

    @Benchmark
    public Picture decode() throws IntarsiaException {
        return Intarsia.decode(file, DECODING);
    }
}
