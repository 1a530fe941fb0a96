package org.intarsia.fill;

import java.util.Arrays;
import java.util.List;
import org.intarsia.picture.Area;
import org.intarsia.picture.Interruption;
import org.intarsia.transform.dictionary.Family;

/** Successive extrapolation: block by block from the rim inwards, a sparse model of the surroundings fills the gap. */
final class PursuitFill {
    private static final int SIDE = 32;
    private static final int BLOCK = 6;
    private static final int STEPS = 80;

    /** Real functions need a transform for each step, so they compete with the waves only once in so many. */
    private static final int STEPS_IN_ROUND = 40;

    private static final int REAL_STEPS_IN_ROUND = 6;

    /** A pixel's weight falls by this factor for each pixel of distance from the block. */
    private static final double DECAY = 0.7;

    private static final float SETTLED_TRUST = 0.8f;

    private final FillCanvas canvas;
    private final OverlapAverage average;
    private final FitWindow window;
    private final WavePursuit waves;
    private final List<FamilyPursuit> families;
    private final float[] falloff = new float[SIDE * SIDE];

    private PursuitFill(FillCanvas canvas, List<Family> realFamilies) {
        this.canvas = canvas;
        average = new OverlapAverage(canvas, 0, SETTLED_TRUST);
        window = new FitWindow(SIDE, canvas.channels());
        waves = new WavePursuit(SIDE, canvas.channels());
        families = realFamilies.stream()
                .map(family -> new FamilyPursuit(family, window))
                .toList();
        double centre = (SIDE - 1) / 2.0;
        for (int i = 0; i < falloff.length; i++) {
            int y = i / SIDE;
            falloff[i] = (float) StrictMath.pow(DECAY, StrictMath.hypot(i % SIDE - centre, y - centre));
        }
    }

    /** Fills from Fourier functions and those of the given families. */
    static float[][] fill(FillCanvas canvas, NearestKnown nearest, List<Family> realFamilies) {
        PursuitFill fill = new PursuitFill(canvas, realFamilies);
        for (FillBlock block : FillBlock.rimFirst(canvas, nearest, BLOCK)) {
            Interruption.check();
            fill.extrapolate(block);
        }
        return fill.average.planes();
    }

    private void extrapolate(FillBlock block) {
        Area square = block.squareAround(SIDE);
        if (!load(square, square.intersect(canvas.area()))) {
            return;
        }
        families.forEach(FamilyPursuit::begin);
        int round = families.isEmpty() ? STEPS : STEPS_IN_ROUND;
        boolean useful = true;
        for (int step = 0; useful && step < STEPS; step += round) {
            waves.begin(window);
            if (takeRealFunctions(waves.bestGain())) {
                waves.begin(window);
            }
            useful = waves.pursue(round);
            waves.finish(window);
        }
        average.cast(block, (x, y, values) -> {
            for (int c = 0; c < values.length; c++) {
                values[c] = window.model()[c][(y - square.y()) * SIDE + x - square.x()];
            }
        });
    }

    /** Takes the best real function for as long as it beats the best wave, and tells whether any did. */
    private boolean takeRealFunctions(double waveGain) {
        for (int step = 0; step < REAL_STEPS_IN_ROUND; step++) {
            FamilyPursuit winner = null;
            double most = waveGain;
            for (FamilyPursuit family : families) {
                double gain = family.search();
                if (gain > most) {
                    most = gain;
                    winner = family;
                }
            }
            if (winner == null) {
                return step > 0;
            }
            winner.take();
        }
        return true;
    }

    /** Starts the model at the weighted mean, and tells whether there is anything to go by. */
    private boolean load(Area square, Area inside) {
        float[] weights = window.weights();
        Arrays.fill(weights, 0);
        float total = 0;
        for (int y = inside.y(); y < inside.bottom(); y++) {
            for (int x = inside.x(); x < inside.right(); x++) {
                int at = (y - square.y()) * SIDE + x - square.x();
                weights[at] = falloff[at] * average.trust()[y * canvas.width() + x];
                total += weights[at];
            }
        }
        for (int c = 0; total > 0 && c < canvas.channels(); c++) {
            float[] residual = window.residual()[c];
            Arrays.fill(residual, 0);
            for (int y = inside.y(); y < inside.bottom(); y++) {
                int at = (y - square.y()) * SIDE + inside.x() - square.x();
                System.arraycopy(average.planes()[c], y * canvas.width() + inside.x(), residual, at, inside.width());
            }
            float mean = 0;
            for (int i = 0; i < residual.length; i++) {
                mean += weights[i] * residual[i];
            }
            mean /= total;
            Arrays.fill(window.model()[c], mean);
            for (int i = 0; i < residual.length; i++) {
                residual[i] -= mean;
            }
        }
        return total > 0;
    }
}
