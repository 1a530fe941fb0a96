package org.intarsia.fill;

import java.util.function.Function;
import org.intarsia.picture.Interruption;

/**
 * Interpolates each block with radial basis functions and a constant, which is ordinary kriging. The centres are the
 * known pixels nearest to the points of a spiral, so they surround a block however deep it lies.
 */
final class RadialFill {
    private static final int BLOCK = 4;
    private static final int SPIRAL_POINTS = 72;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** The spiral's radius, at the rim and for each pixel of depth. */
    private static final float RADIUS = 8;

    private static final float RADIUS_GROWTH = 1.5f;

    /** The radial function is 1 / (1 + (r / range)^SMOOTHNESS), with the range this share of the spiral's radius. */
    private static final float RANGE = 0.6f;

    private static final double SMOOTHNESS = 1.3;

    /** The share of the variance that is noise, which the surface need not pass through. */
    private static final double NOISE = 0.01;

    private static final int TABLE_STEPS = 128;
    private static final int TABLE_RANGES = 8;

    private final FillCanvas canvas;
    private final NearestKnown nearest;
    private final float[] kernel = new float[TABLE_STEPS * TABLE_RANGES + 2];
    private final float[] spiralAcross = new float[SPIRAL_POINTS];
    private final float[] spiralAlong = new float[SPIRAL_POINTS];
    private final SymmetricSystem system = new SymmetricSystem(SPIRAL_POINTS);
    private final int[] centres = new int[SPIRAL_POINTS];
    private final float[] across = new float[SPIRAL_POINTS];
    private final float[] along = new float[SPIRAL_POINTS];
    private final double[] scratch = new double[SPIRAL_POINTS];
    private final double[][] amounts;
    private final double[] constants;
    private int count;
    private float stepsPerPixel;

    private RadialFill(FillCanvas canvas, NearestKnown nearest) {
        this.canvas = canvas;
        this.nearest = nearest;
        amounts = new double[canvas.channels()][SPIRAL_POINTS];
        constants = new double[canvas.channels()];
        for (int i = 0; i < kernel.length; i++) {
            kernel[i] = (float) (1 / (1 + StrictMath.pow((double) i / TABLE_STEPS, SMOOTHNESS)));
        }
        for (int i = 0; i < SPIRAL_POINTS; i++) {
            double radius = (i + 1.0) / SPIRAL_POINTS;
            spiralAcross[i] = (float) (radius * StrictMath.cos(i * GOLDEN_ANGLE));
            spiralAlong[i] = (float) (radius * StrictMath.sin(i * GOLDEN_ANGLE));
        }
    }

    static float[][] fill(FillCanvas canvas, NearestKnown nearest, Function<FillBlock, Metric> metrics) {
        RadialFill fill = new RadialFill(canvas, nearest);
        OverlapAverage average = new OverlapAverage(canvas, 0, 0);
        for (FillBlock block : FillBlock.rimFirst(canvas, nearest, BLOCK)) {
            Interruption.check();
            Metric metric = metrics.apply(block);
            fill.chooseCentres(block, metric);
            fill.fit();
            average.cast(block, (x, y, values) -> {
                float dx = x - block.centreX();
                float dy = y - block.centreY();
                fill.evaluate(metric.across(dx, dy), metric.along(dx, dy), values);
            });
        }
        return average.planes();
    }

    private void chooseCentres(FillBlock block, Metric metric) {
        float radius = RADIUS + RADIUS_GROWTH * block.depth();
        stepsPerPixel = TABLE_STEPS / (RANGE * radius);
        count = 0;
        for (int point = 0; point < SPIRAL_POINTS; point++) {
            int pixel = nearest.source(
                    block.centreX() + radius * metric.offsetX(spiralAcross[point], spiralAlong[point]),
                    block.centreY() + radius * metric.offsetY(spiralAcross[point], spiralAlong[point]));
            if (!isCentre(pixel)) {
                int row = pixel / canvas.width();
                float dx = pixel % canvas.width() - block.centreX();
                float dy = row - block.centreY();
                centres[count] = pixel;
                across[count] = metric.across(dx, dy);
                along[count++] = metric.along(dx, dy);
            }
        }
    }

    private boolean isCentre(int pixel) {
        for (int i = 0; i < count; i++) {
            if (centres[i] == pixel) {
                return true;
            }
        }
        return false;
    }

    private void fit() {
        for (int i = 0; i < count; i++) {
            radialValues(across[i], along[i], i, system.row(i));
            system.row(i)[i] = 1 + NOISE;
        }
        system.factor(count);
        system.affineWeights(scratch);
        for (int c = 0; c < amounts.length; c++) {
            for (int i = 0; i < count; i++) {
                amounts[c][i] = canvas.planes()[c][centres[i]];
            }
            constants[c] = SymmetricSystem.dot(scratch, amounts[c], count);
            for (int i = 0; i < count; i++) {
                amounts[c][i] -= constants[c];
            }
            system.solve(amounts[c]);
        }
    }

    private void evaluate(float atAcross, float atAlong, float[] values) {
        radialValues(atAcross, atAlong, count, scratch);
        for (int c = 0; c < values.length; c++) {
            values[c] = (float) (constants[c] + SymmetricSystem.dot(scratch, amounts[c], count));
        }
    }

    private void radialValues(float atAcross, float atAlong, int firstCentres, double[] values) {
        for (int i = 0; i < firstCentres; i++) {
            float u = atAcross - across[i];
            float v = atAlong - along[i];
            float steps = stepsPerPixel * (float) Math.sqrt(u * u + v * v);
            int step = (int) steps;
            values[i] = step < TABLE_STEPS * TABLE_RANGES
                    ? kernel[step] + (steps - step) * (kernel[step + 1] - kernel[step])
                    : 1 / (1 + StrictMath.pow(steps / TABLE_STEPS, SMOOTHNESS));
        }
    }
}
