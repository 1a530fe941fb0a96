package org.intarsia.bench.papers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.intarsia.Picture;
import org.intarsia.coder.dirichlet.Membrane;
import org.intarsia.coder.dirichlet.RimChoice;
import org.intarsia.coder.dirichlet.Rims;
import org.intarsia.coder.dirichlet.search.RimChooser;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.surface.Moments;
import org.intarsia.surface.OrderErrors;
import org.intarsia.surface.Signal;

/** Table 1 of Öktem and Astola: how much better than its mean each method predicts a square of 10 to 25 pixels. */
record OktemTable(String file, int side) implements Experiment {
    private static final List<String> METHODS =
            List.of("plane", "quadratic", "original rim", "moment-matched rim", "optimal rim");
    private static final double[] PUBLISHED = {3.48, 5.46, 5.21, 6.75, 7.11};
    private static final int ORIGINAL = 2;
    private static final int LEAST_SIDE = 10;
    private static final int SIDES = 16;
    private static final int SQUARES = 480;
    private static final double TOLERANCE = 1e-4;
    private static final int ROUNDS = 8;

    /** Keeps a flat square from dividing by zero. */
    private static final double LEAST_ERROR = 1e-3;

    @Override
    public String paper() {
        return "oktem";
    }

    @Override
    public List<Comparison> run(Picture picture) {
        Experiment.requireGrey(picture, side);
        Planes planes = new Planes(new Layout(side, side, 1, picture.bits()), picture.toInts());
        Random random = new Random(1);
        double[] means = new double[METHODS.size()];
        for (int square = 0; square < SQUARES; square++) {
            int size = LEAST_SIDE + square % SIDES;
            int x = random.nextInt(side - size + 1);
            double[] gains = gains(planes.crop(new Area(x, random.nextInt(side - size + 1), size, size)));
            Arrays.setAll(means, method -> means[method] + gains[method] / SQUARES);
        }
        Comparison table = new Comparison(
                "Öktem and Astola, table 1, on " + file,
                "Decibels gained over predicting a square by its mean, and for the better rims over the original one."
                        + " The paper does not identify its squares, so its figures need not reproduce on our "
                        + SQUARES + " random ones; its order of the rims should.",
                "method",
                "published",
                "ours",
                "over original, published",
                "ours");
        for (int method = 0; method < means.length; method++) {
            table.add(
                    means[method] >= PUBLISHED[method],
                    METHODS.get(method),
                    decibels(PUBLISHED[method]),
                    decibels(means[method]),
                    method > ORIGINAL ? decibels(PUBLISHED[method] - PUBLISHED[ORIGINAL]) : "",
                    method > ORIGINAL ? decibels(means[method] - means[ORIGINAL]) : "");
        }
        return List.of(table);
    }

    private static String decibels(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    /** The gain of each method on one grey square, in dB. */
    static double[] gains(Planes square) {
        Regions whole = Regions.single(square.width(), square.height());
        double[] errors = new double[1 + METHODS.size()];
        new OrderErrors(2).measure(Moments.of(Signal.of(square, null), whole)[0], errors, 0);
        double[] picture = Arrays.stream(square.plane(0)).asDoubleStream().toArray();
        Membrane membrane = new Membrane(new Rims(whole, null));
        int method = 1 + ORIGINAL;
        for (RimChoice rim : List.of(RimChoice.ORIGINAL, RimChoice.MOMENTS, RimChoice.OPTIMAL)) {
            double[] field = RimChooser.choose(rim, membrane, picture, TOLERANCE, ROUNDS);
            membrane.stretch(field, TOLERANCE);
            errors[method] = 0;
            for (int i = 0; i < field.length; i++) {
                errors[method] += (field[i] - picture[i]) * (field[i] - picture[i]);
            }
            method++;
        }
        return Arrays.stream(errors, 1, errors.length)
                .map(error -> 10 * Math.log10((errors[0] + LEAST_ERROR) / (error + LEAST_ERROR)))
                .toArray();
    }
}
