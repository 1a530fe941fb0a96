package org.intarsia.interior.dirichlet;

/** Which values to put on the rims. */
public enum RimChoice {
    ORIGINAL,
    MOMENTS,
    OPTIMAL;

    /**
     * Returns a field whose rim pixels hold the chosen values; the others mean nothing.
     *
     * @param tolerance the error allowed to each solution of Laplace's equation
     * @param rounds how many steps {@link #OPTIMAL} takes towards the least squares
     */
    public double[] choose(Membrane membrane, double[] picture, double tolerance, int rounds) {
        double[] field = picture.clone();
        if (this != ORIGINAL) {
            membrane.stretch(field, tolerance);
        }
        if (this == MOMENTS) {
            MomentRim.correct(membrane.rims.regions, picture, field);
        } else if (this == OPTIMAL) {
            OptimalRim.improve(membrane, picture, field, tolerance, rounds);
        }
        return field;
    }
}
