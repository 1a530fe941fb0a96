package org.intarsia.coder.relief.search;

import java.util.Arrays;
import org.intarsia.coder.relief.Blends;
import org.intarsia.coder.relief.Edges;
import org.intarsia.coder.relief.HardEdges;
import org.intarsia.coder.relief.Shifts;
import org.intarsia.entropy.BitPricer;
import org.intarsia.picture.Interruption;
import org.intarsia.surface.Signal;

/** Chooses the {@link Shifts} of least error + lambda * bits along every chain, by Viterbi's algorithm. */
final class ShiftChooser {
    /** A shift's step, in steps of the quantiser over the typical contrast. */
    private static final double STEP_SHARE = 0.5;

    /** The largest shift tried, in pixels. */
    private static final double RANGE = 0.6;

    /** Each pass takes its prices from the one before. */
    private static final int PASSES = 3;

    private final HardEdges hard;
    private final Edges edges;
    private final int fineness;
    private final int most;
    private final int states;

    /** For each crack and shift, the error that it adds, in bits. */
    private final float[] errors;

    private final byte[] origins;

    private ShiftChooser(HardEdges hard, int fineness) {
        this.hard = hard;
        this.edges = hard.edges();
        this.fineness = fineness;
        this.most = (int) Math.ceil(RANGE * fineness);
        this.states = 2 * most + 1;
        this.errors = new float[edges.count() * states];
        this.origins = new byte[errors.length];
    }

    static Shifts choose(Signal source, HardEdges hard, Blends blends, double lambda) {
        double squares = 0;
        int strong = 0;
        for (int crack = 0; crack < hard.edges().count(); crack++) {
            if (Shifts.applies(hard, crack)) {
                squares += hard.contrast(crack) * hard.contrast(crack);
                strong++;
            }
        }
        if (strong == 0 || !blends.uses(Blends.GRADES - 1)) {
            return Shifts.none(hard.edges());
        }
        double fineness = Math.sqrt(squares / strong) / (STEP_SHARE * hard.step());
        ShiftChooser chooser =
                new ShiftChooser(hard, (int) Math.max(Shifts.COARSEST, Math.min(Shifts.FINEST, fineness + 0.5)));
        chooser.measure(source, blends, lambda);
        return chooser.search();
    }

    private void measure(Signal source, Blends blends, double lambda) {
        float[][] soft = hard.soften(blends, Shifts.none(edges));
        int grade = Blends.GRADES - 1;
        for (int crack = 0; crack < edges.count(); crack++) {
            Interruption.check();
            if (!Shifts.applies(hard, crack)) {
                continue;
            }
            double energy = hard.contrast(crack) * hard.contrast(crack);
            for (int place = edges.firstPlace(crack); place < edges.endPlace(crack); place++) {
                int pixel = edges.pixel(crack, place);
                float unshifted = blends.at(grade, edges.distance(crack, place, 0));
                if (unshifted == 0 && blends.at(grade, edges.distance(crack, place, 0) - (float) RANGE) == 0) {
                    continue;
                }
                double match = 0;
                for (int c = 0; c < soft.length; c++) {
                    match += (source.channels()[c][pixel] - soft[c][pixel]) * hard.jump(crack, place, c);
                }
                double weight = source.weight(pixel) * edges.share(crack) / lambda;
                for (int state = 0; state < states; state++) {
                    float change = blends.at(grade, edges.distance(crack, place, (float) (state - most) / fineness))
                            - unshifted;
                    errors[crack * states + state] += (float) (weight * change * (change * energy - 2 * match));
                }
            }
        }
    }

    private Shifts search() {
        Shifts shifts = new Shifts(fineness, new byte[edges.count()]);
        Shifts.Model model = Shifts.Model.fresh();
        BitPricer pricer = new BitPricer();
        for (int pass = 0; pass < PASSES; pass++) {
            float[][] prices = new float[2][states];
            for (int state = 0; state < states; state++) {
                prices[0][state] = state == most ? Float.POSITIVE_INFINITY : model.priceOf(0, state - most);
                prices[1][state] = model.priceOf(1, state - most);
            }
            for (int from = 0, end = 1; from < edges.count(); from = end++) {
                while (end < edges.count() && edges.event(end) != Edges.CHAIN_START) {
                    end++;
                }
                searchChain(from, end, model, prices, shifts.values());
            }
            model = Shifts.Model.fresh();
            pricer.reset();
            shifts.code(pricer, hard, model);
        }
        double cost = pricer.bits();
        for (int crack = 0; crack < edges.count(); crack++) {
            cost += errors[crack * states + most + shifts.values()[crack]];
        }
        return cost < 0 ? shifts : Shifts.none(edges);
    }

    private void searchChain(int from, int end, Shifts.Model model, float[][] prices, byte[] values) {
        double[] costs = new double[states];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        costs[most] = 0;
        for (int crack = from; crack < end; crack++) {
            if (Shifts.applies(hard, crack)) {
                advance(crack, costs, model, prices);
            }
        }
        int state = cheapest(costs, -1);
        for (int crack = end - 1; crack >= from; crack--) {
            values[crack] = (byte) (state - most);
            state = Shifts.applies(hard, crack) ? origins[crack * states + state] : state;
        }
    }

    private void advance(int crack, double[] costs, Shifts.Model model, float[][] prices) {
        int atRest = Shifts.Model.context(edges.event(crack), 0);
        int shifted = Shifts.Model.context(edges.event(crack), 1);
        int bestShifted = cheapest(costs, most);
        double fromRest = costs[most] + model.changes().cost(atRest, 1);
        double fromShifted = costs[bestShifted] + model.changes().cost(shifted, 1);
        float stayAtRest = model.changes().cost(atRest, 0);
        float stayShifted = model.changes().cost(shifted, 0);
        for (int state = 0; state < states; state++) {
            double cost = costs[state] + (state == most ? stayAtRest : stayShifted);
            int origin = state;
            if (fromRest + prices[0][state] < cost) {
                cost = fromRest + prices[0][state];
                origin = most;
            }
            if (fromShifted + prices[1][state] < cost) {
                cost = fromShifted + prices[1][state];
                origin = bestShifted;
            }
            costs[state] = cost + errors[crack * states + state];
            origins[crack * states + state] = (byte) origin;
        }
    }

    private static int cheapest(double[] costs, int except) {
        int best = 0;
        for (int state = 1; state < costs.length; state++) {
            best = state != except && costs[state] < costs[best] ? state : best;
        }
        return best;
    }
}
