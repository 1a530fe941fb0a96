package org.intarsia.coder.basis;

import java.util.Arrays;
import org.intarsia.coder.basis.orthonormal.Frequencies;
import org.intarsia.coder.basis.orthonormal.PixelSet;
import org.intarsia.transform.dictionary.DictionaryTransform;
import org.intarsia.transform.dictionary.Family;

/**
 * One family's slowest functions on the rectangle round a piece, padded to powers of two. Each is cut to the piece,
 * has its mean there removed, and is scaled to length 1, so that none is preferred.
 */
public final class Atoms {
    /** A function with less than this share of its energy left on the piece is never used. */
    private static final double FAINT = 1e-6;

    private final DictionaryTransform transform;
    private final double[] block;

    /** Where the pixels, and the functions after the constant, stand in the block. */
    private final int[] pixels;

    private final int[] functions;
    private final double[] scales;

    Atoms(Family family, PixelSet shape) {
        int width = padded(shape.width());
        int height = padded(shape.height());
        transform = new DictionaryTransform(family, width, height);
        block = new double[width * height];
        pixels = new int[shape.area()];
        Arrays.setAll(pixels, i -> shape.ys()[i] * width + shape.xs()[i]);
        int[] lowest = Frequencies.lowest(width, height, Functions.MOST + 1);
        functions = Arrays.copyOfRange(lowest, 1, lowest.length);
        scales = new double[functions.length];
        for (int pixel : pixels) {
            block[pixel] = 1;
        }
        double[] energies = block.clone();
        transform.energies(energies);
        transform.forward(block);
        for (int atom = 0; atom < scales.length; atom++) {
            double sum = block[functions[atom]];
            double energy = energies[functions[atom]] - sum * sum / pixels.length;
            scales[atom] = energy > FAINT ? 1 / Math.sqrt(energy) : 0;
        }
    }

    public int count() {
        return functions.length;
    }

    /** Every atom's inner product with values whose mean is 0. Its square is the error that the atom would remove. */
    public void correlate(double[] values, double[] products) {
        Arrays.fill(block, 0);
        for (int i = 0; i < pixels.length; i++) {
            block[pixels[i]] = values[i];
        }
        transform.forward(block);
        for (int atom = 0; atom < scales.length; atom++) {
            products[atom] = block[functions[atom]] * scales[atom];
        }
    }

    /** One atom's value at each pixel. */
    public void trace(int atom, double[] values) {
        Arrays.fill(block, 0);
        transform.addFunction(functions[atom], scales[atom], block);
        Arrays.fill(values, 0);
        addBlock(values);
    }

    void add(int[] row, double step, double[] values) {
        Arrays.fill(block, 0);
        for (int atom = 0; atom < Math.min(row.length, scales.length); atom++) {
            block[functions[atom]] = row[atom] * step * scales[atom];
        }
        transform.inverse(block);
        addBlock(values);
    }

    private void addBlock(double[] values) {
        double sum = 0;
        for (int pixel : pixels) {
            sum += block[pixel];
        }
        double mean = sum / pixels.length;
        for (int i = 0; i < pixels.length; i++) {
            values[i] += block[pixels[i]] - mean;
        }
    }

    private static int padded(int side) {
        return Integer.highestOneBit(2 * side - 1);
    }
}
