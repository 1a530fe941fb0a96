package org.intarsia.coder.relief.search;

import static org.intarsia.coder.relief.Blends.KNOTS;
import static org.intarsia.coder.relief.Blends.WEIGHTS;

import java.util.Arrays;
import org.intarsia.coder.relief.Blends;
import org.intarsia.coder.relief.Edges;
import org.intarsia.coder.relief.HardEdges;
import org.intarsia.coder.relief.Shifts;
import org.intarsia.picture.Interruption;
import org.intarsia.surface.Signal;

/** Finds the {@link Blends} that bring surfaces nearest to the source, as far as their weights are worth the bits. */
final class BlendFitter {
    private static final int SWEEPS = 100;
    private static final int LARGEST = 96;
    private static final double BITS_PER_GRADE = 22;
    private static final int PLACES = 2 * Edges.DEPTH;

    private final Signal source;
    private final Edges edges;

    /** Every place on every crack's line, behind its pixel, so that those of one pixel come together. */
    private final long[] meetings;

    private final double[][] products = new double[WEIGHTS][WEIGHTS];
    private final double[] matches = new double[WEIGHTS];

    BlendFitter(Signal source, Edges edges) {
        this.source = source;
        this.edges = edges;
        long[] all = new long[edges.count()];
        int count = 0;
        for (int crack = 0; crack < edges.count(); crack++) {
            for (int place = edges.firstPlace(crack); place < edges.endPlace(crack); place++) {
                all = count < all.length ? all : Arrays.copyOf(all, 2 * count);
                all[count++] =
                        (long) edges.pixel(crack, place) << Integer.SIZE | (crack * PLACES + place + Edges.DEPTH);
            }
        }
        this.meetings = Arrays.copyOf(all, count);
        Arrays.sort(meetings);
    }

    Blends fit(HardEdges hard, Shifts shifts, double lambda) {
        Arrays.fill(matches, 0);
        Arrays.stream(products).forEach(row -> Arrays.fill(row, 0));
        double[][] pulls = new double[source.channels().length][WEIGHTS];
        for (int at = 0; at < meetings.length; ) {
            Interruption.check();
            int pixel = (int) (meetings[at] >> Integer.SIZE);
            for (; at < meetings.length && meetings[at] >> Integer.SIZE == pixel; at++) {
                int crack = (int) meetings[at] / PLACES;
                int place = (int) meetings[at] % PLACES - Edges.DEPTH;
                float distance = edges.distance(crack, place, shifts.of(crack));
                int grade = hard.grade(crack);
                for (int c = 0; c < pulls.length; c++) {
                    Blends.addInfluence(grade, distance, edges.share(crack) * hard.jump(crack, place, c), pulls[c]);
                }
            }
            for (int c = 0; c < pulls.length; c++) {
                add(pulls[c], source.channels()[c][pixel] - hard.channels()[c][pixel], source.weight(pixel));
                Arrays.fill(pulls[c], 0);
            }
        }
        return new Blends(solve(lambda));
    }

    private void add(double[] pulls, double wanted, double weight) {
        for (int i = 0; i < WEIGHTS; i++) {
            if (pulls[i] != 0) {
                matches[i] += weight * pulls[i] * wanted;
                for (int j = 0; j < WEIGHTS; j++) {
                    products[i][j] += weight * pulls[i] * pulls[j];
                }
            }
        }
    }

    /** Rounds one weight at a time, the far ones first, and lets the others make up for it. */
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
        for (int from = 0; from < WEIGHTS; from += KNOTS) {
            double[] without = weights.clone();
            Arrays.fill(without, from, from + KNOTS, 0);
            weights = gain(weights) - gain(without) < lambda * BITS_PER_GRADE ? without : weights;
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
