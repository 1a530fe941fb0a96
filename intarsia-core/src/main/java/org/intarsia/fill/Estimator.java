package org.intarsia.fill;

import java.util.Arrays;
import java.util.List;
import org.intarsia.surface.laplace.LaplaceSolver;
import org.intarsia.tile.Workers;
import org.intarsia.transform.dictionary.Family;

/** The ways to fill. */
public enum Estimator {
    AUTO,
    PURSUIT,
    DIRICHLET,
    RBF,
    OBJECT_PURSUIT;

    /** The pursuit's share in the draft that self-similarity refines. */
    private static final float PURSUIT_SHARE = 0.4f;

    private static final double LAPLACE_TOLERANCE = 5e-4;

    /** Returns planes in which the wanted pixels are filled. */
    float[][] estimate(FillCanvas canvas, NearestKnown nearest, Workers workers) {
        return switch (this) {
            case AUTO -> RimFill.fill(canvas, nearest, Estimator::blend, workers);
            case PURSUIT ->
                RimFill.fill(
                        canvas,
                        nearest,
                        (part, near) -> PursuitFill.fill(part, near, List.of(Family.values())),
                        workers);
            case DIRICHLET -> harmonic(canvas);
            case RBF -> RadialFill.fill(canvas, nearest, block -> Metric.EUCLIDEAN);
            case OBJECT_PURSUIT -> ObjectPursuit.fill(canvas, workers);
        };
    }

    /** Waves show where the edges run, kriging follows them, and like patches sharpen the result. */
    private static float[][] blend(FillCanvas canvas, NearestKnown nearest) {
        FillCanvas waves = canvas.withPlanes(PursuitFill.fill(canvas, nearest, List.of()));
        FillCanvas draft = canvas.withPlanes(RadialFill.fill(canvas, nearest, new Steering(waves)::at));
        draft.blend(waves.planes(), PURSUIT_SHARE);
        return PatchFill.refine(draft, nearest);
    }

    static float[][] harmonic(FillCanvas canvas) {
        boolean[] unknown = Holes.others(canvas.known());
        LaplaceSolver solver = new LaplaceSolver(canvas.width(), canvas.height(), unknown);
        float[][] planes = canvas.copyOfPlanes();
        double[] values = new double[unknown.length];
        for (float[] plane : planes) {
            Arrays.setAll(values, i -> plane[i]);
            solver.solve(values, LAPLACE_TOLERANCE);
            for (int i = 0; i < values.length; i++) {
                plane[i] = (float) values[i];
            }
        }
        return planes;
    }
}
