package org.intarsia.coder.relief.search;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.coder.relief.Bump;
import org.intarsia.coder.relief.Footprint;
import org.intarsia.coder.relief.RegionSpans;
import org.intarsia.coder.relief.search.BumpPursuit.Workbench;
import org.intarsia.surface.Moments;
import org.intarsia.surface.OrderErrors;
import org.intarsia.surface.Signal;
import org.intarsia.surface.Terms;

/** Chooses the bumps of every region that its polynomial leaves enough error in. */
record BumpChooser(Signal signal, RegionSpans spans, Moments[] moments, double lambda, double step) {
    private static final double TERM_BITS = 5;

    /** No bump pays in a region whose whole error is worth fewer bits than this. */
    private static final double LEAST_BITS = 24;

    /** One channel's bumps, in the order of their coding. */
    List<Bump> chooseBumps(int channel, int rounds) {
        Workbench bench = new Workbench(
                spans,
                new Footprint(spans),
                signal.channels()[channel].clone(),
                new BumpPrices(spans.width, spans.height, lambda),
                step);
        OrderErrors errors = new OrderErrors(Terms.MAX_ORDER);
        List<Bump> bumps = new ArrayList<>();
        for (int region = 0; region < moments.length; region++) {
            int order = errors.bestOrder(moments[region], TERM_BITS * lambda);
            if (errors.leftByBest() > LEAST_BITS * lambda) {
                bumps.addAll(new BumpPursuit(bench, region, moments[region]).chooseBumps(channel, order, rounds));
            }
        }
        bumps.sort(Bump.ORDER);
        return bumps;
    }
}
