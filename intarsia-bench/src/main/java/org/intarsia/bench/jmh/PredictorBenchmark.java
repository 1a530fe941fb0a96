package org.intarsia.bench.jmh;

import org.intarsia.bench.example.Camera;
import org.intarsia.coder.photo.PhotoDecoder;
import org.intarsia.coder.photo.search.PhotoEncoder;
import org.intarsia.coder.ranks.RankedTile;
import org.intarsia.coder.ranks.search.Ranker;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The exact coder of photographs on the example's still life, in each of its profiles. An operation is one sample. */
@OperationsPerInvocation(PredictorBenchmark.WIDTH * PredictorBenchmark.HEIGHT * PredictorBenchmark.CHANNELS)
public class PredictorBenchmark extends Timed {
    static final int WIDTH = 320;
    static final int HEIGHT = 240;
    static final int CHANNELS = 3;

    private static final Layout LAYOUT = new Layout(WIDTH, HEIGHT, CHANNELS, Byte.SIZE);

    @Param({"2", "5", "6", "7", "9"})
    public int effort = Settings.DEFAULT_EFFORT;

    private final RankedTile tile = Ranker.rank(stillLife(), Settings.DEFAULT).orElseThrow();
    private byte[] bytes = {};

    @Setup
    public void prepare() {
        bytes = encode();
    }

    @Benchmark
    public byte[] encode() {
        return PhotoEncoder.encode(tile, effort);
    }

    @Benchmark
    public Planes decode() {
        return new PhotoDecoder().decode(new ByteSource(bytes), LAYOUT, Guide.NONE);
    }

    private static Planes stillLife() {
        Samples samples = new Samples(LAYOUT);
        byte[] rendered = new Camera(WIDTH, HEIGHT).colour().toBytes();
        System.arraycopy(rendered, 0, samples.bytes(), 0, rendered.length);
        return samples.read();
    }
}
