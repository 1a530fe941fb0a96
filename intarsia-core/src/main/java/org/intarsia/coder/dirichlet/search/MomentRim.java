package org.intarsia.coder.dirichlet.search;

import org.intarsia.region.RegionPixels;
import org.intarsia.region.Regions;

/** Öktem and Astola's five constraints: a region's mean, its two first moments and two measures of its symmetry. */
final class MomentRim {
    private static final int FUNCTIONS = 5;

    /** A function with less energy than this, beyond the earlier ones, depends on them. */
    private static final double LEAST_ENERGY = 1e-6;

    private MomentRim() {}

    /** Adds to the field, in each region, the projection of its error on the five functions. */
    static void correct(Regions regions, double[] picture, double[] field) {
        RegionPixels all = new RegionPixels(regions);
        for (int region = 0; region < regions.count(); region++) {
            int[] pixels = all.of(region);
            double[][] functions = functionsOn(pixels, regions.width());
            for (int k = 0; k < FUNCTIONS; k++) {
                double[] function = functions[k];
                orthonormalise(functions, k);
                double amount = 0;
                for (int i = 0; i < pixels.length; i++) {
                    amount += function[i] * (picture[pixels[i]] - field[pixels[i]]);
                }
                for (int i = 0; i < pixels.length; i++) {
                    field[pixels[i]] += amount * function[i];
                }
            }
        }
    }

    private static double[][] functionsOn(int[] pixels, int width) {
        long sumX = 0;
        long sumY = 0;
        for (int pixel : pixels) {
            sumX += pixel % width;
            sumY += pixel / width;
        }
        double[][] functions = new double[FUNCTIONS][pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            int row = pixels[i] / width;
            functions[0][i] = 1;
            functions[1][i] = row - (double) sumY / pixels.length;
            functions[2][i] = pixels[i] % width - (double) sumX / pixels.length;
            functions[3][i] = Math.abs(functions[1][i]);
            functions[4][i] = Math.abs(functions[2][i]);
        }
        return functions;
    }

    private static void orthonormalise(double[][] functions, int k) {
        double[] function = functions[k];
        for (int earlier = 0; earlier < k; earlier++) {
            double overlap = dot(function, functions[earlier]);
            for (int i = 0; i < function.length; i++) {
                function[i] -= overlap * functions[earlier][i];
            }
        }
        double energy = dot(function, function);
        double scale = energy > LEAST_ENERGY ? 1 / Math.sqrt(energy) : 0;
        for (int i = 0; i < function.length; i++) {
            function[i] *= scale;
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
