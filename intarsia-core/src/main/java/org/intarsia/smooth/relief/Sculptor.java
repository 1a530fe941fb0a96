package org.intarsia.smooth.relief;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.smooth.relief.RegionSculptor.Workbench;
import org.intarsia.surface.Moments;
import org.intarsia.surface.OrderErrors;
import org.intarsia.surface.Signal;
import org.intarsia.surface.Terms;

/** Chooses the bumps of every region that its polynomial leaves enough error in. */
record Sculptor(Signal signal, Terrain terrain, Moments[] moments, double lambda, double step) {
    private static final double TERM_BITS = 5;

    /** No bump pays in a region whose whole error is worth fewer bits than this. */
    private static final double LEAST_BITS = 24;

    /** One channel's bumps, in the order of their coding. */
    List<Bump> sculpt(int channel, int rounds) {
        Workbench bench = new Workbench(
                terrain,
                new Footprint(terrain),
                signal.channels()[channel].clone(),
                new BumpPrices(terrain.width, terrain.height, lambda),
                step);
        OrderErrors errors = new OrderErrors(Terms.MAX_ORDER);
        List<Bump> bumps = new ArrayList<>();
        for (int region = 0; region < moments.length; region++) {
            int order = errors.bestOrder(moments[region], TERM_BITS * lambda);
            if (errors.leftByBest() > LEAST_BITS * lambda) {
                bumps.addAll(new RegionSculptor(bench, region, moments[region]).sculpt(channel, order, rounds));
            }
        }
        bumps.sort(Bump.ORDER);
        return bumps;
    }
}
