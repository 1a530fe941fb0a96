package org.intarsia.coder.block.search;

import java.util.List;
import org.intarsia.bench.example.Camera;
import org.intarsia.bench.jmh.Timed;
import org.intarsia.coder.block.BlockPriors;
import org.intarsia.coder.block.PlaneCoder;
import org.intarsia.coder.block.Restoration;
import org.intarsia.coder.block.filter.Deblocker;
import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.ContentClass;
import org.intarsia.coder.block.plane.Mode;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.model.LogitModel;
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

    private final BaseLayer terrain = BaseLayer.open(new Layout(SIDE, SIDE, 1, 8));
    private final BlockPriors priors = BlockPriors.of(ContentClass.NATURAL);
    private final float[] source = new float[SIDE * SIDE];
    private final float[] prediction = new float[Block.MAX_AREA];
    private final int[] gains = new int[2];
    private PlaneCoder plane = newPlane();
    private float[] deblocked = {};

    private PlaneCoder newPlane() {
        return new PlaneCoder(
                new BlockCanvas(terrain, List.of(), null), new LogitModel(priors.weights()), ContentClass.NATURAL);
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
        new PlaneEncoder(fresh, source, null, BlockProfile.of(5, ContentClass.NATURAL, 0), List.of(BoundaryMethod.LPE))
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
        BlockCanvas canvas = new BlockCanvas(terrain, List.of(), null);
        Restoration restoration = new Restoration(canvas);
        restoration.enabled = true;
        restoration.apply(deblocked, priors);
        return canvas.samples;
    }
}
