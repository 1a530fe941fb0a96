package org.intarsia.coder.rbf;

import org.intarsia.tile.Settings;

/** The radial functions, each falling from 1 at 0 to 0 at 1. */
public enum RadialKernel {
    LINEAR,
    CUBIC,
    WYVILL,
    WYVILL2,
    COSINE,
    QUADRATIC;

    public static final Settings.Option<RadialKernel> OPTION = new Settings.Option<>("kernel", RadialKernel.class);

    /** The value at a distance, given as a share of the support's radius. */
    public double at(double x) {
        if (x >= 1) {
            return 0;
        }
        double square = x * x;
        return switch (this) {
            case LINEAR -> 1 - x;
            case CUBIC -> 1 + square * (2 * x - 3);
            case WYVILL -> 1 + square * (-22 + square * (17 - 4 * square)) / 9;
            case WYVILL2 -> (1 - square) * (1 - square) * (1 - square);
            case COSINE -> (1 + StrictMath.cos(Math.PI * x)) / 2;
            case QUADRATIC -> (1 - x) * (1 - x);
        };
    }
}
