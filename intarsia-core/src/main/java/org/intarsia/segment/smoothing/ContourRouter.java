package org.intarsia.segment.smoothing;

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
    private final RouteSearch search;

    /** The search keeps {@code breadth} routes at every corner. */
    public ContourRouter(EditablePartition canvas, MoveErrors errors, double lambda, int breadth) {
        this.canvas = canvas;
        this.corridor = new Corridor(canvas, errors, lambda);
        this.search = new RouteSearch(new CountedTurns(canvas), breadth);
    }

    /** Routes the stretches that run one way from side to side, and then those that run one way up or down. */
    public void route() {
        for (int axis : new int[] {Chain.EAST, Chain.SOUTH}) {
            for (Chain chain : canvas.chains(axis == Chain.SOUTH)) {
                Interruption.check();
                route(chain, axis);
            }
        }
    }

    private void route(Chain chain, int axis) {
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
