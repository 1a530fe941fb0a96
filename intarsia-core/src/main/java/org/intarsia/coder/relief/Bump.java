package org.intarsia.coder.relief;

import java.util.Comparator;

/** A smooth rise or hollow, added to the one region in which its top lies. */
public record Bump(BumpShape shape, int place, int height) {
    /** The order in which bumps are coded. */
    public static final Comparator<Bump> ORDER =
            Comparator.<Bump>comparingInt(bump -> bump.shape().index()).thenComparingInt(Bump::place);

    /** A bump has to pay for its place, so none is low: heights start this many steps further from zero. */
    public static final double HEAD_START = 0.5;

    /** The size, in quantiser steps, of a height other than 0. */
    static double steps(int height) {
        return height + HEAD_START * Integer.signum(height);
    }
}
