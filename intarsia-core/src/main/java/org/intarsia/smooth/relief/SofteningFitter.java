package org.intarsia.smooth.relief;

import static org.intarsia.smooth.relief.EdgeSoftening.RINGS;
import static org.intarsia.smooth.relief.EdgeSoftening.WEIGHTS;

import java.util.Arrays;
import org.intarsia.region.Regions;
import org.intarsia.smooth.Surfaces;
import org.intarsia.surface.Signal;

/** Finds the whole-number weights of an {@link EdgeSoftening} that are worth their bits, by least squares. */
final class SofteningFitter {
    private static final int SWEEPS = 200;
    private static final int LARGEST = 64;
    private static final double BITS_PER_CONTRAST = 14;

    private final double[][] products = new double[WEIGHTS][WEIGHTS];
    private final double[] matches = new double[WEIGHTS];

    private SofteningFitter() {}

    static int[] fit(Signal signal, Surfaces hard, Regions regions, double lambda) {
        SofteningFitter fitter = new SofteningFitter();
        EdgeSoftening.visitEdges(hard.channels(), regions, hard.step(), (pixel, pulls) -> {
            for (int c = 0; c < pulls.length; c++) {
                fitter.add(pulls[c], signal.channels()[c][pixel] - hard.channels()[c][pixel], signal.weight(pixel));
            }
        });
        return fitter.solve(lambda);
    }

    private void add(float[] pulls, double wanted, double weight) {
        for (int i = 0; i < WEIGHTS; i++) {
            if (pulls[i] != 0) {
                matches[i] += weight * pulls[i] * wanted;
                for (int j = 0; j < WEIGHTS; j++) {
                    products[i][j] += weight * pulls[i] * pulls[j];
                }
            }
        }
    }

    /** Rounds one weight at a time, the outer rings first, and lets the others make up for it. */
    private int[] solve(double lambda) {
        double[] weights = new double[WEIGHTS];
        for (int free = WEIGHTS; free > 0; free--) {
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                for (int i = 0; i < free; i++) {
                    weights[i] += products[i][i] > 0 ? unmatched(weights, i) / products[i][i] : 0;
                }
            }
            weights[free - 1] = Math.max(-LARGEST, Math.min(LARGEST, Math.rint(weights[free - 1])));
        }
        for (int from = 0; from < WEIGHTS; from += RINGS) {
            double[] without = weights.clone();
            Arrays.fill(without, from, from + RINGS, 0);
            weights = gain(weights) - gain(without) < lambda * BITS_PER_CONTRAST ? without : weights;
        }
        return Arrays.stream(weights).mapToInt(weight -> (int) weight).toArray();
    }

    private double unmatched(double[] weights, int i) {
        double rest = matches[i];
        for (int j = 0; j < WEIGHTS; j++) {
            rest -= products[i][j] * weights[j];
        }
        return rest;
    }

    private double gain(double[] weights) {
        double gain = 0;
        for (int i = 0; i < WEIGHTS; i++) {
            gain += weights[i] * (matches[i] + unmatched(weights, i));
        }
        return gain;
    }
}
