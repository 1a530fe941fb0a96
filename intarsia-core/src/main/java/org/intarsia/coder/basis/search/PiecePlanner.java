package org.intarsia.coder.basis.search;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.coder.basis.BasisFunctions;
import org.intarsia.coder.basis.BasisPiece;
import org.intarsia.coder.basis.BasisSyntax;
import org.intarsia.coder.basis.Dictionary;
import org.intarsia.coder.basis.Functions;
import org.intarsia.coder.basis.PiecePlan;
import org.intarsia.coder.basis.PursuitFunctions;
import org.intarsia.linalg.Vectors;
import org.intarsia.picture.Interruption;
import org.intarsia.surface.Signal;

/** Decides, from the smallest pieces up, where a region is cut, at the prices that the coder has reached. */
record PiecePlanner(Signal signal, Dictionary dictionary, BasisSyntax syntax, double step, double lambda, int effort) {
    /** The usual price of a piece's mean, in brightness and in a colour difference. */
    private static final double MEAN_BITS = 5;

    private static final double COLOUR_MEAN_BITS = 2;

    PiecePlan plan(BasisPiece piece) {
        Interruption.check();
        if (!piece.canSplit() || isNearlyFlat(piece)) {
            return whole(piece);
        }
        List<PiecePlan> parts = new ArrayList<>();
        double cost = lambda * syntax.splitBits(piece, true);
        int areaCutFiner = 0;
        for (BasisPiece part : piece.split()) {
            PiecePlan plan = plan(part);
            parts.add(plan);
            cost += plan.cost();
            areaCutFiner += plan.isSplit() ? part.pixels().length : 0;
        }
        PiecePlan split = PiecePlan.split(parts, cost);
        if (2 * areaCutFiner > piece.pixels().length) {
            return split;
        }
        PiecePlan whole = whole(piece);
        return whole.cost() <= cost ? whole : split;
    }

    /** Whether all its variation is worth less than the bits of two more means. */
    private boolean isNearlyFlat(BasisPiece piece) {
        double[] values = new double[piece.pixels().length];
        double energy = 0;
        for (int c = 0; c < signal.channels().length; c++) {
            readLessMean(piece, c, values);
            energy += Vectors.dot(values, values);
        }
        return energy < 2 * MEAN_BITS * lambda;
    }

    private PiecePlan whole(BasisPiece piece) {
        int channels = signal.channels().length;
        Functions functions = dictionary.on(piece.shape());
        double[] means = new double[channels];
        int[][][] levels = new int[channels][][];
        double[] values = new double[piece.pixels().length];
        double bits = syntax.splitBits(piece, false) + MEAN_BITS + COLOUR_MEAN_BITS * (channels - 1);
        double error = 0;
        for (int c = 0; c < channels; c++) {
            means[c] = readLessMean(piece, c, values);
            levels[c] = fit(functions, values, new Pricing(step, lambda, syntax.model(c, 0), effort));
            error += Vectors.dot(values, values);
            for (int family = 0; family < levels[c].length; family++) {
                bits += syntax.model(c, family).ofRow(levels[c][family], piece.sizeClass());
            }
        }
        return new PiecePlan(List.of(), means, levels, error + lambda * bits);
    }

    private double readLessMean(BasisPiece piece, int channel, double[] values) {
        float[] samples = signal.channels()[channel];
        int[] pixels = piece.pixels();
        double sum = 0;
        for (int pixel : pixels) {
            sum += samples[pixel];
        }
        double mean = sum / pixels.length;
        for (int i = 0; i < pixels.length; i++) {
            values[i] = samples[pixels[i]] - mean;
        }
        return mean;
    }

    /** Chooses levels for values whose mean is 0, and takes what they stand for out of the values. */
    private static int[][] fit(Functions functions, double[] values, Pricing pricing) {
        return functions instanceof BasisFunctions basis
                ? BasisFit.fit(basis, values, pricing)
                : Pursuit.fit((PursuitFunctions) functions, values, pricing);
    }
}
