package org.intarsia.segment.smoothing;

import java.util.List;
import org.intarsia.picture.Interruption;
import org.intarsia.region.Chain;

/**
 * Lays every contour anew, between its junctions, along the route of least error + lambda * bits. Moving single pixels
 * cannot do this: a line that is cheap as a whole is dear until its last pixel is in place.
 */
public final class ContourRouter {
    /** A stretch with fewer than one step in this many along the axis is left to the pass along the other. */
    private static final int STEEPEST = 4;

    private final EditablePartition canvas;
    private final Corridor corridor;
    private final int breadth;

    /** The search keeps {@code breadth} routes at every corner. */
    public ContourRouter(EditablePartition canvas, MoveErrors errors, double lambda, int breadth) {
        this.canvas = canvas;
        this.corridor = new Corridor(canvas, errors, lambda);
        this.breadth = breadth;
    }

    /** Routes the stretches that run one way from side to side, and then those that run one way up or down. */
    public void route() {
        List<Chain> chains = canvas.chains(false);
        RouteSearch search = new RouteSearch(new CountedTurns(chains), breadth);
        for (int axis : new int[] {Chain.EAST, Chain.SOUTH}) {
            for (Chain chain : axis == Chain.EAST ? chains : canvas.chains(true)) {
                Interruption.check();
                route(search, chain, axis);
            }
        }
    }

    private void route(RouteSearch search, Chain chain, int axis) {
        byte[] steps = chain.headings();
        int x = chain.x();
        int y = chain.y();
        int from = 0;
        while (from < steps.length) {
            int heading = -1;
            int along = 0;
            int end = from;
            for (; end < steps.length && (heading < 0 || steps[end] != Chain.opposite(heading)); end++) {
                if ((steps[end] & 1) == axis) {
                    heading = steps[end];
                    along++;
                }
            }
            if (along * STEEPEST >= end - from && corridor.open(chain, from, end, x, y, heading)) {
                search.improve(corridor, steps, from, end);
            }
            for (; from < end; from++) {
                x += Chain.dx(steps[from]);
                y += Chain.dy(steps[from]);
            }
        }
    }
}
