package org.intarsia.coder.smooth.search;

import java.util.Arrays;
import org.intarsia.coder.smooth.RegionCode;
import org.intarsia.coder.smooth.SurfaceHeader;
import org.intarsia.coder.smooth.SurfaceModel;
import org.intarsia.coder.smooth.SurfaceSyntax;
import org.intarsia.coder.smooth.ValueModel;
import org.intarsia.segment.merge.DepthJumps;
import org.intarsia.surface.Cholesky;
import org.intarsia.surface.Moments;
import org.intarsia.surface.SentinelPoints;
import org.intarsia.surface.Signal;
import org.intarsia.surface.Terms;

/**
 * Chooses each region's prediction, orders and sentinel values for the least error + lambda * bits.
 *
 * <p>In orthonormal coordinates a point's Newton polynomial touches only the terms up to its own. So the values are
 * rounded from the last to the first, each making up for the errors of those after it; then each in turn is nudged by
 * one, as Ausbeck does, and the earlier ones are rounded again.
 */
final class SurfaceQuantiser implements SurfaceSyntax.Chooser {
    private static final int SIZE = Terms.COUNT;

    /** In a depth map, the step of a region's mean is at most this share of a jump, whatever bits cost. */
    private static final double JUMP_SHARE = 0.25;

    private final Signal signal;
    private final boolean keepsJumps;
    private final double lambda;
    private final Moments moments;
    private final Cholesky cholesky = new Cholesky();
    private final RegionCode candidate;

    /** What one step at each point does, in orthonormal coordinates. */
    private final double[][] effects = new double[SIZE][SIZE];

    private final double[][] targets;
    private final double[] wanted = new double[SIZE];
    private final double[] missing = new double[SIZE];
    private final int[] trial = new int[SIZE];
    private double price;

    SurfaceQuantiser(Signal signal, boolean keepsJumps, double lambda) {
        int channels = signal.channels().length;
        this.signal = signal;
        this.keepsJumps = keepsJumps;
        this.lambda = lambda;
        this.moments = new Moments(channels, 0, 0);
        this.candidate = new RegionCode(channels);
        this.targets = new double[channels][SIZE];
    }

    @Override
    public void choose(SurfaceSyntax walk, RegionCode code) {
        measure(walk, code);
        double least = Double.POSITIVE_INFINITY;
        code.prediction = 0;
        for (int prediction = 0; prediction < walk.predictionCount; prediction++) {
            candidate.prediction = prediction;
            double cost = price * walk.model.priceOfPrediction(prediction, walk.predictionCount);
            for (int channel = 0; channel < targets.length && cost < least; channel++) {
                cost += chooseOrder(walk, channel);
            }
            if (cost < least) {
                least = cost;
                code.prediction = prediction;
                for (int channel = 0; channel < targets.length; channel++) {
                    code.orders[channel] = candidate.orders[channel];
                    System.arraycopy(candidate.values[channel], 0, code.values[channel], 0, SIZE);
                }
            }
        }
        for (int channel = 0; channel < targets.length; channel++) {
            nudge(walk, code, channel);
        }
    }

    private void measure(SurfaceSyntax walk, RegionCode code) {
        int width = signal.width();
        int[] pixels = walk.pixels;
        moments.clear(pixels[0] % width, pixels[0] / width);
        for (int from = 0, end = 1; from < walk.area; from = end++) {
            int x = pixels[from] % width;
            while (end < walk.area && pixels[end] == pixels[end - 1] + 1 && x + end - from < width) {
                end++;
            }
            moments.addRun(signal, x, x + end - from, pixels[from] / width);
        }
        code.shift = 0;
        price = lambda;
        if (walk.header.varies()) {
            double jump = DepthJumps.tolerance(moments.forcing(0, 0) / moments.weight());
            double excess = keepsJumps ? walk.header.step(0) / (JUMP_SHARE * jump * Math.sqrt(walk.area)) : 0;
            double weight = moments.weight() / walk.area;
            double importance = Math.max(weight, excess * excess);
            code.shift = SurfaceHeader.shiftFor(importance);
            price *= weight / importance;
        }
        cholesky.factor(moments, SIZE, 0);
        for (int channel = 0; channel < targets.length; channel++) {
            cholesky.coordinatesOfValues(moments, channel, targets[channel]);
        }
        for (int point = 0; point < walk.points.count(); point++) {
            cholesky.coordinatesOf(walk.points.newton(point), effects[point]);
            double step = walk.step(point, code.shift);
            for (int term = 0; term < SIZE; term++) {
                effects[point][term] *= step;
            }
        }
    }

    /** Finds the candidate's best order and values in one channel, and returns their cost. */
    private double chooseOrder(SurfaceSyntax walk, int channel) {
        aim(walk, candidate.prediction, channel);
        double least = Double.POSITIVE_INFINITY;
        for (int order = walk.model.lowestOrder(walk.points);
                order <= SurfaceModel.highestOrder(walk.points);
                order++) {
            int count = walk.points.countUpTo(order);
            double cost = price * walk.model.priceOfOrder(candidate, channel, order, walk.points)
                    + roundBelow(walk, candidate, channel, order, count);
            if (cost < least) {
                least = cost;
                candidate.orders[channel] = order;
                System.arraycopy(trial, 0, candidate.values[channel], 0, SIZE);
            }
            Arrays.fill(trial, 0);
        }
        return least;
    }

    private void nudge(SurfaceSyntax walk, RegionCode code, int channel) {
        int order = code.orders[channel];
        int[] values = code.values[channel];
        int count = walk.points.countUpTo(order);
        if (count == 1) {
            return;
        }
        aim(walk, code.prediction, channel);
        System.arraycopy(values, 0, trial, 0, SIZE);
        double least = roundBelow(walk, code, channel, order, 0);
        for (int point = count - 1; point > 0; point--) {
            for (int change = -1; change <= 1; change += 2) {
                System.arraycopy(values, 0, trial, 0, SIZE);
                trial[point] = limit(trial[point] + change);
                double cost = roundBelow(walk, code, channel, order, point);
                if (cost < least) {
                    least = cost;
                    System.arraycopy(trial, 0, values, 0, SIZE);
                }
            }
        }
    }

    private void aim(SurfaceSyntax walk, int prediction, int channel) {
        cholesky.coordinatesOf(walk.prediction(prediction, channel).coefficients(), wanted);
        for (int term = 0; term < SIZE; term++) {
            wanted[term] = targets[channel][term] - wanted[term];
        }
    }

    /** Chooses the trial's first {@code free} values, keeps its others, and returns the cost of them all. */
    private double roundBelow(SurfaceSyntax walk, RegionCode code, int channel, int order, int free) {
        SentinelPoints points = walk.points;
        System.arraycopy(wanted, 0, missing, 0, SIZE);
        double cost = 0;
        for (int point = points.countUpTo(order) - 1; point >= 0; point--) {
            int own = points.term(point);
            int kind = SurfaceModel.kind(code, channel, order, own);
            if (point < free) {
                trial[point] = round(walk.model, kind, missing[own], effects[point][own]);
            }
            cost += price * walk.model.priceOfValue(kind, trial[point]);
            for (int term = 0; term <= own; term++) {
                missing[term] -= trial[point] * effects[point][term];
            }
        }
        for (double rest : missing) {
            cost += rest * rest;
        }
        return cost;
    }

    /** The nearest number of steps, or one fewer if the bits saved are worth it. */
    private int round(SurfaceModel model, int kind, double amount, double step) {
        int nearest = step == 0 ? 0 : limit(Math.rint(amount / step));
        if (nearest == 0) {
            return 0;
        }
        int fewer = nearest - Integer.signum(nearest);
        double nearError = amount - nearest * step;
        double farError = amount - fewer * step;
        double saved = price * (model.priceOfValue(kind, nearest) - model.priceOfValue(kind, fewer));
        return farError * farError - nearError * nearError < saved ? fewer : nearest;
    }

    private static int limit(double value) {
        return (int) Math.max(-ValueModel.LARGEST, Math.min(ValueModel.LARGEST, value));
    }
}
