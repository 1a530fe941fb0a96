package org.intarsia.coder.dirichlet;

import org.intarsia.surface.laplace.LaplaceSolver;

/** The linear map from the values on the rims to all pixels, and its transpose. */
public final class Membrane {
    public final Rims rims;

    private final LaplaceSolver solver;

    public Membrane(Rims rims) {
        this.rims = rims;
        solver = new LaplaceSolver(rims.regions.width(), rims.regions.height(), rims.inside);
    }

    /** Replaces the values inside the regions by those that their rims give. */
    public void stretch(double[] values, double tolerance) {
        int[] ids = rims.regions.ids();
        double[] sums = new double[rims.regions.count()];
        int[] counts = new int[sums.length];
        for (Rims.Loop loop : rims.loops) {
            for (int pixel : loop.pixels()) {
                sums[loop.region()] += values[pixel];
            }
            counts[loop.region()] += loop.pixels().length;
        }
        for (int pixel = 0; pixel < values.length; pixel++) {
            if (rims.inside[pixel]) {
                values[pixel] = sums[ids[pixel]] / counts[ids[pixel]];
            }
        }
        solver.solve(values, tolerance);
    }

    /** For each rim pixel, the sum of all pixels' loads, each times that rim pixel's share in it; 0 elsewhere. */
    public double[] gather(double[] loads, double tolerance) {
        double[] potential = new double[loads.length];
        solver.solve(potential, loads, tolerance);
        int width = rims.regions.width();
        double[] gathered = new double[loads.length];
        for (Rims.Loop loop : rims.loops) {
            for (int pixel : loop.pixels()) {
                // No pixel on the picture's border is inside, so a step off the end of a row finds no potential.
                double sum = loads[pixel];
                sum += pixel > 0 ? potential[pixel - 1] : 0;
                sum += pixel + 1 < loads.length ? potential[pixel + 1] : 0;
                sum += pixel >= width ? potential[pixel - width] : 0;
                gathered[pixel] = sum + (pixel + width < loads.length ? potential[pixel + width] : 0);
            }
        }
        return gathered;
    }
}
