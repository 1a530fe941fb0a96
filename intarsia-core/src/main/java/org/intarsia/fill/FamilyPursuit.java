package org.intarsia.fill;

import java.util.Arrays;
import org.intarsia.transform.dictionary.DictionaryTransform;
import org.intarsia.transform.dictionary.Family;

/** Matching pursuit over one family of real functions, chosen by the rule of Březina, Polec and Varchola. */
final class FamilyPursuit {
    private final FitWindow window;
    private final DictionaryTransform transform;
    private final double[][] products;
    private final double[] energies;
    private final double[] function;
    private final float[] preference;
    private int best;

    FamilyPursuit(Family family, FitWindow window) {
        int side = window.side();
        this.window = window;
        transform = new DictionaryTransform(family, side, side);
        products = new double[window.residual().length][side * side];
        energies = new double[side * side];
        function = new double[side * side];
        preference = new float[side * side];
        for (int k = 0; k < preference.length; k++) {
            preference[k] = FitWindow.preference(k % side, k / side, 2 * side);
        }
    }

    /** Takes the window's weights. */
    void begin() {
        Arrays.setAll(energies, i -> window.weights()[i]);
        transform.energies(energies);
        // A function that lies mostly in the gap would be fitted to a few pixels and blown up in the rest.
        double least = energies[0];
        Arrays.setAll(energies, k -> Math.max(least, energies[k]));
    }

    /** Finds the best function, and returns its gain times the preference for it. */
    double search() {
        for (int c = 0; c < products.length; c++) {
            float[] residual = window.residual()[c];
            for (int i = 0; i < residual.length; i++) {
                products[c][i] = residual[i] * window.weights()[i];
            }
            transform.forward(products[c]);
        }
        double most = 0;
        for (int k = 0; k < energies.length; k++) {
            double power = 0;
            for (double[] product : products) {
                power += product[k] * product[k];
            }
            double gain = power * preference[k] / energies[k];
            if (gain > most) {
                most = gain;
                best = k;
            }
        }
        return most;
    }

    /** Moves the function last found from the window's residual to its model. */
    void take() {
        Arrays.fill(function, 0);
        transform.addFunction(best, FitWindow.DAMPING / energies[best], function);
        for (int c = 0; c < products.length; c++) {
            for (int i = 0; i < function.length; i++) {
                float part = (float) (products[c][best] * function[i]);
                window.model()[c][i] += part;
                window.residual()[c][i] -= part;
            }
        }
    }
}
