package org.intarsia.texture;

import java.util.List;
import org.intarsia.bench.example.Camera;
import org.intarsia.bench.jmh.Timed;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.LogitModel;
import org.intarsia.picture.Layout;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** The block coder's stages, which only its own package can reach, on one plane. An operation is one pixel. */
@OperationsPerInvocation(TextureBenchmark.SIDE * TextureBenchmark.SIDE)
public class TextureBenchmark extends Timed {
    static final int SIDE = 256;

    private static final float STEP = 8;
    private static final Block PREDICTED = Block.covering(64, 64, 16, 16);

    private final Terrain terrain = Terrain.open(new Layout(SIDE, SIDE, 1, 8));
    private final Priors priors = Priors.of(Style.NATURAL);
    private final float[] source = new float[SIDE * SIDE];
    private final float[] prediction = new float[Block.MAX_AREA];
    private final int[] gains = new int[2];
    private PlaneCoder plane = newPlane();
    private float[] deblocked = {};

    private PlaneCoder newPlane() {
        return new PlaneCoder(new Canvas(terrain, List.of()), new LogitModel(priors.weights()), Style.NATURAL);
    }

    @Setup
    public void prepare() {
        int[] colours = new Camera(SIDE, SIDE).colour().toInts();
        for (int i = 0; i < source.length; i++) {
            source[i] = (colours[3 * i + 1] - 128) / STEP;
        }
        plane = (PlaneCoder) search();
        deblocked = deblock();
    }

    @Benchmark
    public Object search() {
        PlaneCoder fresh = newPlane();
        new PlaneEncoder(fresh, source, Effort.of(5, Style.NATURAL, 0), List.of(BoundaryMethod.LPE))
                .encode(new ArithmeticEncoder());
        return fresh;
    }

    @Benchmark
    public float[] predict() {
        plane.pieces.find(PREDICTED);
        for (int block = 0; block < source.length >> PREDICTED.logArea(); block++) {
            plane.piece.moveTo(PREDICTED, plane.pieces, 0);
            plane.predictor.prepare();
            plane.predictor.predict(block % Mode.SURFACE, gains, prediction);
        }
        return prediction;
    }

    @Benchmark
    public float[] deblock() {
        return Deblocker.apply(plane.canvas, 2);
    }

    @Benchmark
    public float[] restore() {
        Canvas canvas = new Canvas(terrain, List.of());
        Restoration restoration = new Restoration(canvas);
        restoration.enabled = true;
        restoration.apply(deblocked, priors);
        return canvas.samples;
    }
}
