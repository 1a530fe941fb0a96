package org.intarsia.fill;

import java.util.List;
import org.intarsia.picture.Area;
import org.intarsia.picture.Interruption;
import org.intarsia.tile.Workers;
import org.intarsia.transform.dictionary.DictionaryTransform;
import org.intarsia.transform.dictionary.Family;

/**
 * The successive extrapolation of Březina, Polec and Varchola, as published: one model of all that is known of an
 * object, on the rectangle around it, padded to powers of two. Each step adds the function that removes the most squared
 * error there (their equation 6), with no weights, damping or preference.
 */
public final class ObjectPursuit {
    public static final List<Family> COSINE_AND_WALSH = List.of(Family.COSINE, Family.WALSH);

    /** The model is good enough at 45 dB, that of the paper's coded picture. */
    private static final double GOOD_MEAN_SQUARE = 2.056;

    /** A step transforms the whole rectangle, so these two bound the work. More functions extrapolate no better. */
    private static final int MAX_FUNCTIONS = 128;

    private static final int MAX_SIDE = 256;

    /** The parts of a larger object see this far into each other. */
    private static final int MARGIN = 32;

    /** A function with less of its unit energy on the known pixels is only round-off there. */
    private static final double LEAST_ENERGY = 1e-9;

    private final int stride;
    private final List<Family> families;
    private final DictionaryTransform[] transforms;
    private final double[][] energies;
    private final double[] weights;
    private final double[] values;
    private final double[] model;
    private final double[] products;
    private final double knownCount;

    /** Starts with no functions. The arrays are row-major, and some pixel must be known. */
    public ObjectPursuit(int width, float[] plane, boolean[] known, List<Family> families) {
        this.families = families;
        stride = powerOfTwo(width);
        int rows = powerOfTwo(plane.length / width);
        weights = new double[stride * rows];
        values = new double[weights.length];
        model = new double[weights.length];
        products = new double[weights.length];
        for (int i = 0; i < plane.length; i++) {
            int at = i / width * stride + i % width;
            weights[at] = known[i] ? 1 : 0;
            values[at] = known[i] ? plane[i] : 0;
        }
        knownCount = Holes.count(known);
        transforms = new DictionaryTransform[families.size()];
        energies = new double[families.size()][];
        for (int f = 0; f < transforms.length; f++) {
            transforms[f] = new DictionaryTransform(families.get(f), stride, rows);
            energies[f] = weights.clone();
            transforms[f].energies(energies[f]);
        }
    }

    /** Adds the best function, and tells its family. */
    public Family step() {
        Interruption.check();
        int family = 0;
        int function = 0;
        double amount = 0;
        double most = 0;
        for (int f = 0; f < transforms.length; f++) {
            for (int i = 0; i < products.length; i++) {
                products[i] = weights[i] * (values[i] - model[i]);
            }
            transforms[f].forward(products);
            double[] energy = energies[f];
            for (int k = 0; k < products.length; k++) {
                if (products[k] * products[k] > most * energy[k] && energy[k] > LEAST_ENERGY) {
                    amount = products[k] / energy[k];
                    most = amount * products[k];
                    family = f;
                    function = k;
                }
            }
        }
        transforms[family].addFunction(function, amount, model);
        return families.get(family);
    }

    /** The model's value at any pixel, known or not. */
    public double at(int x, int y) {
        return model[y * stride + x];
    }

    /** Of the model on the known pixels. */
    public double meanSquaredError() {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * (values[i] - model[i]) * (values[i] - model[i]);
        }
        return sum / knownCount;
    }

    /** Fills each channel from its own model. A part in which nothing is known keeps the canvas's guess. */
    static float[][] fill(FillCanvas canvas, Workers workers) {
        float[][] filled = canvas.copyOfPlanes();
        int across = coreOf(canvas.width());
        int down = coreOf(canvas.height());
        int columns = (canvas.width() - 1) / across + 1;
        int rows = (canvas.height() - 1) / down + 1;
        workers.forEach(columns * rows, index -> {
            Area core = new Area(index % columns * across, index / columns * down, across, down);
            fillPart(canvas, core.intersect(canvas.area()), filled);
        });
        return filled;
    }

    private static void fillPart(FillCanvas canvas, Area core, float[][] filled) {
        Area seen = core.grown(MARGIN).intersect(canvas.area());
        FillCanvas part = canvas.crop(seen);
        if (Holes.count(part.known()) == 0 || Holes.count(canvas.crop(core).wanted()) == 0) {
            return;
        }
        for (int c = 0; c < filled.length; c++) {
            ObjectPursuit pursuit = new ObjectPursuit(part.width(), part.planes()[c], part.known(), COSINE_AND_WALSH);
            for (int step = 0; step < MAX_FUNCTIONS && pursuit.meanSquaredError() > GOOD_MEAN_SQUARE; step++) {
                pursuit.step();
            }
            for (int y = core.y(); y < core.bottom(); y++) {
                for (int x = core.x(); x < core.right(); x++) {
                    filled[c][y * canvas.width() + x] = (float) pursuit.at(x - seen.x(), y - seen.y());
                }
            }
        }
    }

    private static int coreOf(int side) {
        return side <= MAX_SIDE ? side : MAX_SIDE - 2 * MARGIN;
    }

    private static int powerOfTwo(int atLeast) {
        return Math.max(2, Integer.highestOneBit(2 * atLeast - 1));
    }
}
