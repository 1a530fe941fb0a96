package org.intarsia.segment.smoothing;

import java.util.Arrays;
import org.intarsia.region.Regions;
import org.intarsia.surface.Moments;
import org.intarsia.surface.OrderErrors;
import org.intarsia.surface.Signal;
import org.intarsia.surface.Terms;

/** The error of each region's least-squares polynomial, from moments that follow the pixels as they change hands. */
public final class LiveFits {
    private final Signal signal;
    private final OrderErrors orders;
    private final double perTerm;
    private final Moments[] moments;
    private final double[] errors;
    private final Moments moved;

    /** The two regions of the last trial, as they would become. */
    private final Moments shrunk;

    private final Moments grown;

    /** @param perTerm the error that a further term must remove; with 0, every region has the highest order it can */
    public LiveFits(Signal signal, Regions regions, int maxOrder, double perTerm) {
        this.signal = signal;
        this.perTerm = perTerm;
        orders = new OrderErrors(maxOrder);
        moments = Moments.of(signal, regions);
        errors = new double[moments.length];
        Arrays.setAll(errors, region -> errorOf(moments[region]));
        int channels = signal.channels().length;
        moved = new Moments(channels, 0, 0);
        shrunk = new Moments(channels, 0, 0);
        grown = new Moments(channels, 0, 0);
    }

    /** The squared error of all regions, with the price of their terms. */
    public double total() {
        return Arrays.stream(errors).sum();
    }

    /** What a move would add to the {@link #total}, with both regions fitted anew. */
    double trial(MoveSet set) {
        shrunk.setTo(moments[set.from()]);
        grown.setTo(moments[set.to()]);
        if (set.length() == 1) {
            // The usual case, in which no sums need shifting to another origin.
            shrunk.remove(signal, set.x(0), set.y(0));
            grown.add(signal, set.x(0), set.y(0));
        } else {
            moved.clear(set.x(0), set.y(0));
            for (int i = 0; i < set.length(); i++) {
                moved.add(signal, set.x(i), set.y(i));
            }
            shrunk.excise(moved);
            grown.merge(moved);
        }
        return errorOf(shrunk) + errorOf(grown) - errors[set.from()] - errors[set.to()];
    }

    /** Makes the move of the last trial. */
    void accept(MoveSet set) {
        moments[set.from()].setTo(shrunk);
        moments[set.to()].setTo(grown);
        errors[set.from()] = errorOf(shrunk);
        errors[set.to()] = errorOf(grown);
    }

    private double errorOf(Moments region) {
        int order = orders.bestOrder(region, perTerm);
        return orders.leftByBest() + perTerm * (Terms.upTo(order) - 1);
    }
}
