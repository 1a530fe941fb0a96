package org.intarsia.coder.dirichlet.search;

import java.util.Arrays;
import org.intarsia.coder.dirichlet.Membrane;
import org.intarsia.coder.dirichlet.RimWavelet;
import org.intarsia.coder.dirichlet.Rims;
import org.intarsia.region.Regions;

/**
 * The rims of least squared error, by conjugate directions, with no matrix. Each region takes its own step lengths, and
 * each wavelength of the gradient is divided by how far it reaches inside, so a few rounds come close.
 */
final class OptimalRim {
    private OptimalRim() {}

    /** The field comes in, and goes out, as the membrane on its own rims. */
    static void improve(Membrane membrane, double[] picture, double[] field, double tolerance, int rounds) {
        Regions regions = membrane.rims.regions;
        double[] error = new double[field.length];
        double[] previous = new double[field.length];
        for (int round = 0; round < rounds; round++) {
            Arrays.setAll(error, pixel -> picture[pixel] - field[pixel]);
            double[] gradient = membrane.gather(error, tolerance);
            double[] direction = balance(membrane.rims, gradient);
            membrane.stretch(direction, tolerance);
            addProjection(regions, direction, previous, -1, direction, tolerance);
            // The error itself has the same overlap in theory, but would chase the solver's own errors inside.
            addProjection(regions, gradient, direction, 1, field, tolerance);
            previous = direction;
        }
    }

    private static double[] balance(Rims rims, double[] gradient) {
        double[] direction = new double[gradient.length];
        for (Rims.Loop loop : rims.loops) {
            int[] pixels = loop.pixels();
            double[] values = new double[pixels.length];
            Arrays.setAll(values, i -> gradient[pixels[i]]);
            RimWavelet.transposedInverse(values);
            Arrays.setAll(values, i -> values[i] / RimWavelet.weight(loop, i));
            RimWavelet.inverse(values);
            for (int i = 0; i < values.length; i++) {
                direction[pixels[i]] = values[i];
            }
        }
        return direction;
    }

    /**
     * Adds a multiple of the projection of a vector on a direction, region by region. A direction as small as the
     * tolerance is mostly the solver's error, and is damped.
     */
    private static void addProjection(
            Regions regions, double[] vector, double[] direction, int sign, double[] target, double tolerance) {
        int[] ids = regions.ids();
        double[] overlaps = new double[regions.count()];
        double[] energies = new double[regions.count()];
        for (int pixel = 0; pixel < ids.length; pixel++) {
            overlaps[ids[pixel]] += vector[pixel] * direction[pixel];
            energies[ids[pixel]] += direction[pixel] * direction[pixel] + tolerance * tolerance;
        }
        for (int region = 0; region < overlaps.length; region++) {
            overlaps[region] = sign * overlaps[region] / energies[region];
        }
        for (int pixel = 0; pixel < ids.length; pixel++) {
            target[pixel] += overlaps[ids[pixel]] * direction[pixel];
        }
    }
}
