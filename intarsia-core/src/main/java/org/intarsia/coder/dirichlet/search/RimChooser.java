package org.intarsia.coder.dirichlet.search;

import org.intarsia.coder.dirichlet.Membrane;
import org.intarsia.coder.dirichlet.RimChoice;

/** Finds the values to put on the rims. */
public final class RimChooser {
    private RimChooser() {}

    /**
     * Returns a field whose rim pixels hold the chosen values; the others mean nothing.
     *
     * @param tolerance the error allowed to each solution of Laplace's equation
     * @param rounds how many steps {@link RimChoice#OPTIMAL} takes towards the least squares
     */
    public static double[] choose(RimChoice rim, Membrane membrane, double[] picture, double tolerance, int rounds) {
        double[] field = picture.clone();
        if (rim != RimChoice.ORIGINAL) {
            membrane.stretch(field, tolerance);
        }
        if (rim == RimChoice.MOMENTS) {
            MomentRim.correct(membrane.rims.regions, picture, field);
        } else if (rim == RimChoice.OPTIMAL) {
            OptimalRim.improve(membrane, picture, field, tolerance, rounds);
        }
        return field;
    }
}
