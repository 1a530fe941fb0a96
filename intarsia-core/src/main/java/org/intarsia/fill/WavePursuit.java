package org.intarsia.fill;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Matching pursuit over Fourier functions, as in the frequency selective extrapolation of Kaup, Meisinger and Seiler.
 * Taking a wave out of the weighted residual shifts the spectrum of the weights out of the residual's, so a step needs
 * no transform. All channels share each wave. Only the half of a spectrum that symmetry leaves free is kept.
 */
final class WavePursuit {
    /** A wave that lowers the mean squared error by less than this ends the pursuit. */
    private static final float LEAST_GAIN = 0.002f;

    private final int side;
    private final int bins;
    private final Fourier fourier;
    private final float[] preference;
    private final float[][] real;
    private final float[][] imaginary;
    private final Spectrum weights;
    private final Spectrum[] residual;
    private final Spectrum[] model;
    private final Spectrum below;
    private final Spectrum above;
    private final float[] gains;
    private float totalWeight;

    private record Spectrum(float[] real, float[] imaginary) {
        Spectrum(int size) {
            this(new float[size], new float[size]);
        }
    }

    WavePursuit(int side, int channels) {
        this.side = side;
        bins = side * (side / 2 + 1);
        fourier = new Fourier(side);
        real = new float[side][side];
        imaginary = new float[side][side];
        weights = new Spectrum(2 * side * side);
        below = new Spectrum(bins);
        above = new Spectrum(bins);
        residual = new Spectrum[channels];
        model = new Spectrum[channels];
        Arrays.setAll(residual, c -> new Spectrum(bins));
        Arrays.setAll(model, c -> new Spectrum(bins));
        gains = new float[bins];
        preference = new float[bins];
        for (int k = 0; k < bins; k++) {
            preference[k] = FitWindow.preference(Math.min(k % side, side - k % side), k / side, side);
        }
    }

    /** Takes a window's weights and residual. */
    void begin(FitWindow window) {
        load(window.weights(), null);
        for (int y = 0; y < side; y++) {
            for (int copy = 0; copy < 2; copy++) {
                System.arraycopy(real[y], 0, weights.real(), (2 * y + copy) * side, side);
                System.arraycopy(imaginary[y], 0, weights.imaginary(), (2 * y + copy) * side, side);
            }
        }
        totalWeight = weights.real()[0];
        for (int c = 0; c < residual.length; c++) {
            load(window.weights(), window.residual()[c]);
            for (int y = 0; y <= side / 2; y++) {
                System.arraycopy(real[y], 0, residual[c].real(), y * side, side);
                System.arraycopy(imaginary[y], 0, residual[c].imaginary(), y * side, side);
            }
            Arrays.fill(model[c].real(), 0);
            Arrays.fill(model[c].imaginary(), 0);
        }
    }

    /** By how much the best wave would lower the weighted squared error, times the preference for it. */
    float bestGain() {
        return gainOf(strongest());
    }

    /** Takes up to this many steps, and tells whether more would be of use. */
    boolean pursue(int steps) {
        for (int step = 0; step < steps; step++) {
            int best = strongest();
            if (gainOf(best) <= LEAST_GAIN * totalWeight) {
                return false;
            }
            take(best);
        }
        return true;
    }

    /** Moves the waves found from the window's residual to its model. */
    void finish(FitWindow window) {
        for (int c = 0; c < model.length; c++) {
            for (int y = 0; y < side; y++) {
                if (y <= side / 2) {
                    System.arraycopy(model[c].real(), y * side, real[y], 0, side);
                    System.arraycopy(model[c].imaginary(), y * side, imaginary[y], 0, side);
                } else {
                    Arrays.fill(real[y], 0);
                    Arrays.fill(imaginary[y], 0);
                }
            }
            fourier.inverse(real, imaginary);
            for (int y = 0; y < side; y++) {
                for (int x = 0; x < side; x++) {
                    window.model()[c][y * side + x] += 2 * real[y][x];
                    window.residual()[c][y * side + x] -= 2 * real[y][x];
                }
            }
        }
    }

    private void load(float[] factors, float @Nullable [] values) {
        for (int y = 0; y < side; y++) {
            System.arraycopy(factors, y * side, real[y], 0, side);
            for (int x = 0; values != null && x < side; x++) {
                real[y][x] *= values[y * side + x];
            }
            Arrays.fill(imaginary[y], 0);
        }
        fourier.transform(real, imaginary);
    }

    private float gainOf(int bin) {
        return 2 * gains[bin] * preference[bin] / totalWeight;
    }

    private int strongest() {
        Arrays.fill(gains, 0);
        for (Spectrum spectrum : residual) {
            addPower(spectrum.real(), spectrum.imaginary(), gains);
        }
        int best = 0;
        float most = 0;
        for (int k = 0; k < bins; k++) {
            float gain = gains[k] * preference[k];
            if (gain > most) {
                most = gain;
                best = k;
            }
        }
        return best;
    }

    private static void addPower(float[] real, float[] imaginary, float[] power) {
        for (int k = 0; k < power.length; k++) {
            power[k] += real[k] * real[k] + imaginary[k] * imaginary[k];
        }
    }

    private void take(int bin) {
        int across = bin % side;
        int down = bin / side;
        shift(-across, -down, below);
        shift(across, down, above);
        sumAndDifference(below.real(), above.real());
        sumAndDifference(below.imaginary(), above.imaginary());
        boolean ownConjugate = across % (side / 2) == 0 && down % (side / 2) == 0;
        float scale = (ownConjugate ? FitWindow.DAMPING / 2 : FitWindow.DAMPING) / totalWeight;
        for (int c = 0; c < residual.length; c++) {
            float cosine = scale * residual[c].real()[bin];
            float sine = scale * residual[c].imaginary()[bin];
            model[c].real()[bin] += cosine;
            model[c].imaginary()[bin] += sine;
            subtract(residual[c].real(), cosine, below.real(), -sine, above.imaginary());
            subtract(residual[c].imaginary(), cosine, below.imaginary(), sine, above.real());
        }
    }

    /** Copies the weights' spectrum, moved round, so that the loops that use it have one index and are vectorised. */
    private void shift(int across, int down, Spectrum target) {
        for (int y = 0; y <= side / 2; y++) {
            int from = ((y + down) & (side - 1)) * 2 * side + (across & (side - 1));
            System.arraycopy(weights.real(), from, target.real(), y * side, side);
            System.arraycopy(weights.imaginary(), from, target.imaginary(), y * side, side);
        }
    }

    private static void sumAndDifference(float[] sum, float[] difference) {
        for (int k = 0; k < sum.length; k++) {
            float first = sum[k];
            float second = difference[k];
            sum[k] = first + second;
            difference[k] = first - second;
        }
    }

    private static void subtract(float[] target, float firstAmount, float[] first, float secondAmount, float[] second) {
        for (int k = 0; k < target.length; k++) {
            target[k] -= firstAmount * first[k] + secondAmount * second[k];
        }
    }
}
