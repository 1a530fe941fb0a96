package org.intarsia.contour.context;

import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.crack.Heading;

/** The encoder's choice at a junction: the crack that carries the stroke on most smoothly. */
final class Continuation {
    private static final int REACH = 8;

    private Continuation() {}

    /** The heading to take from a corner that has these ways open. */
    static int choose(ContextState drawing, StrokeShape trail, int corner, int open) {
        int ways = drawing.truth().at(corner) & open;
        int best = Integer.numberOfTrailingZeros(ways);
        if (Integer.bitCount(ways) > 1) {
            double bestAlignment = Double.NEGATIVE_INFINITY;
            for (; ways != 0; ways &= ways - 1) {
                int heading = Integer.numberOfTrailingZeros(ways);
                double alignment =
                        alignment(drawing.truth(), corner, heading, trail.eastwards(REACH), trail.southwards(REACH));
                if (alignment > bestAlignment) {
                    bestAlignment = alignment;
                    best = heading;
                }
            }
        }
        return best;
    }

    /** How far a short walk that starts with this heading gets in the direction that the stroke came in. */
    private static double alignment(Cracks truth, int start, int firstHeading, int pastEast, int pastSouth) {
        int corner = start;
        int heading = firstHeading;
        int east = 0;
        int south = 0;
        for (int step = 0; step < REACH; step++) {
            east += Heading.dx(heading);
            south += Heading.dy(heading);
            corner = truth.next(corner, heading);
            heading = nearest(truth.at(corner) & ~(1 << Heading.opposite(heading)), pastEast, pastSouth);
        }
        return (east * pastEast + south * pastSouth) / Math.sqrt(east * east + south * south + REACH);
    }

    private static int nearest(int ways, int east, int south) {
        int best = 0;
        int bestGain = Integer.MIN_VALUE;
        for (int rest = ways; rest != 0; rest &= rest - 1) {
            int heading = Integer.numberOfTrailingZeros(rest);
            int gain = east * Heading.dx(heading) + south * Heading.dy(heading);
            if (gain > bestGain) {
                bestGain = gain;
                best = heading;
            }
        }
        return best;
    }
}
