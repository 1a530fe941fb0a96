package org.intarsia.coder.basis.search;

import java.util.Arrays;
import org.intarsia.coder.basis.Atoms;
import org.intarsia.coder.basis.PursuitFunctions;
import org.intarsia.linalg.Vectors;

/**
 * Mallat and Zhang's matching pursuit, with the quantiser inside the loop and each atom charged for its bits. One
 * round of fast transforms ranks all atoms; the best few are then taken, each measured again on what is left.
 */
final class Pursuit {
    /** A round goes on while atoms promise this share of what its first did. */
    private static final double STILL_GOOD = 0.25;

    private static final int ROUNDS_PER_EFFORT = 4;

    /** The usual prices in bits: of a level of 1, of a 0 before it, and of using a family at all. */
    private static final double ATOM_BITS = 4;

    private static final double ZERO_BITS = 0.22;
    private static final double FAMILY_BITS = 2;

    /** Walsh and Haar atoms are rare, and so dearer; their steps also leave edges for later atoms to mend. */
    private static final double RARE_BITS = 4;

    private static final double RARE_SHARE = 0.6;

    private final Atoms[] families;
    private final double[] values;
    private final Pricing pricing;
    private final int count;
    private final int[][] levels;
    private final int[] lengths;
    private final double[][] products;
    private final double[] traced;

    static int[][] fit(PursuitFunctions functions, double[] values, Pricing pricing) {
        Atoms[] families = new Atoms[PursuitFunctions.FAMILIES];
        Arrays.setAll(families, functions::atoms);
        return new Pursuit(families, values, pricing).run();
    }

    private Pursuit(Atoms[] families, double[] values, Pricing pricing) {
        this.families = families;
        this.values = values;
        this.pricing = pricing;
        this.count = families[0].count();
        this.levels = new int[families.length][count];
        this.lengths = new int[families.length];
        this.products = new double[families.length][count];
        this.traced = new double[values.length];
    }

    private int[][] run() {
        boolean gaining = true;
        for (int round = 0; gaining && round < ROUNDS_PER_EFFORT * (pricing.effort() + 1); round++) {
            gaining = Vectors.dot(values, values) > ATOM_BITS * pricing.lambda() && takeRound();
        }
        int[][] rows = new int[families.length][];
        Arrays.setAll(rows, family -> Arrays.copyOf(levels[family], lengths[family]));
        return rows;
    }

    private boolean takeRound() {
        for (int family = 0; family < families.length; family++) {
            families[family].correlate(values, products[family]);
        }
        boolean took = false;
        double enough = 0;
        int firstFamily = 0;
        int lastFamily = families.length - 1;
        while (true) {
            int bestAtom = -1;
            int bestFamily = 0;
            double bestGain = enough;
            for (int family = firstFamily; family <= lastFamily; family++) {
                for (int atom = 0; atom < count; atom++) {
                    double gain = gain(family, atom, products[family][atom]);
                    if (gain > bestGain) {
                        bestGain = gain;
                        bestFamily = family;
                        bestAtom = atom;
                    }
                }
            }
            if (bestAtom < 0) {
                return took;
            }
            // The other families' products mostly describe the same error, so they wait for the next round.
            firstFamily = bestFamily;
            lastFamily = bestFamily;
            enough = Math.max(enough, STILL_GOOD * bestGain);
            took |= take(bestFamily, bestAtom, enough);
        }
    }

    private boolean take(int family, int atom, double enough) {
        products[family][atom] = 0;
        families[family].trace(atom, traced);
        double product = Vectors.dot(values, traced);
        if (gain(family, atom, product) < enough) {
            return false;
        }
        int change = (int) Math.round(product / pricing.step());
        Vectors.addMultiple(values, -change * pricing.step(), traced);
        levels[family][atom] += change;
        lengths[family] = Math.max(lengths[family], atom + 1);
        while (lengths[family] > 0 && levels[family][lengths[family] - 1] == 0) {
            lengths[family]--;
        }
        return true;
    }

    private double gain(int family, int atom, double product) {
        if (2 * Math.abs(product) <= pricing.step()) {
            return 0;
        }
        int change = (int) Math.round(product / pricing.step());
        double error = product - change * pricing.step();
        double bits = bits(levels[family][atom] + change)
                - bits(levels[family][atom])
                + ZERO_BITS * Math.max(0, atom - lengths[family])
                + (lengths[family] == 0 ? FAMILY_BITS : 0)
                + (family > 0 ? RARE_BITS : 0);
        return (product * product - error * error - pricing.lambda() * bits) * (family > 0 ? RARE_SHARE : 1);
    }

    private static double bits(int level) {
        return level == 0 ? 0 : ATOM_BITS + 2 * (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Math.abs(level)));
    }
}
