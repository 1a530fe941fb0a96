package org.intarsia.bench.example;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Solids on an inlaid table, each given by its signed distance in metres. Y is up and Z points away. */
final class StillLife {
    private static final Vector MAPLE = new Vector(0.78, 0.58, 0.33);
    private static final Vector CHERRY = new Vector(0.42, 0.17, 0.07);
    private static final Vector WALNUT = new Vector(0.13, 0.065, 0.035);
    private static final double TILES_PER_METRE = 1.6;

    record Solid(Vector colour, ToDoubleFunction<Vector> distance) {}

    /** A solid's place in this list is its label. */
    static final List<Solid> SOLIDS = List.of(
            new Solid(new Vector(0.42, 0.5, 0.52), point -> 2.2 - point.z()),
            new Solid(MAPLE, Vector::y),
            new Solid(
                    new Vector(0.7, 0.09, 0.05),
                    point -> point.minus(new Vector(-0.1, 0.5, 0.5)).length() - 0.5),
            new Solid(
                    new Vector(0.07, 0.22, 0.5),
                    point -> box(point.minus(new Vector(-1.25, 0.55, 0.9)).turned(0.8, 0.6), 0.33, 0.55)),
            new Solid(
                    new Vector(0.85, 0.6, 0.1), point -> ring(point.minus(new Vector(0.75, 0.12, -0.35)), 0.33, 0.12)),
            new Solid(new Vector(0.1, 0.4, 0.25), point -> cone(point.minus(new Vector(1.15, 0, 1.1)), 0.45, 1.35)),
            new Solid(
                    new Vector(0.85, 0.82, 0.75),
                    point -> point.minus(new Vector(-0.8, 0.19, -0.45)).length() - 0.19));

    private static final int TABLE = 1;

    private StillLife() {}

    static int nearest(Vector point) {
        int nearest = 0;
        for (int label = 1; label < SOLIDS.size(); label++) {
            nearest = distance(label, point) < distance(nearest, point) ? label : nearest;
        }
        return nearest;
    }

    static double distance(Vector point) {
        double least = Double.POSITIVE_INFINITY;
        for (int label = 0; label < SOLIDS.size(); label++) {
            least = Math.min(least, distance(label, point));
        }
        return least;
    }

    static Vector colour(int label, Vector point) {
        return label == TABLE
                ? inlay(point.turned(0.96, 0.28))
                : SOLIDS.get(label).colour();
    }

    private static double distance(int label, Vector point) {
        return SOLIDS.get(label).distance().applyAsDouble(point);
    }

    /** Four-pointed stars of two woods, set in a third. */
    private static Vector inlay(Vector point) {
        double u = point.x() * TILES_PER_METRE - Math.rint(point.x() * TILES_PER_METRE);
        double v = point.z() * TILES_PER_METRE - Math.rint(point.z() * TILES_PER_METRE);
        boolean inStar = Math.max(Math.abs(u), Math.abs(v)) + 2 * Math.min(Math.abs(u), Math.abs(v)) < 0.5;
        boolean darkFacet = (u * v > 0) == (Math.abs(u) > Math.abs(v));
        double grain = StrictMath.sin(70 * point.z() + 3 * StrictMath.sin(4 * point.x() + 5 * point.z()));
        return (inStar ? (darkFacet ? WALNUT : CHERRY) : MAPLE).times(1 + 0.05 * grain);
    }

    private static double box(Vector point, double halfSide, double halfHeight) {
        double bevel = 0.03;
        Vector outside = new Vector(
                Math.max(0, Math.abs(point.x()) - halfSide + bevel),
                Math.max(0, Math.abs(point.y()) - halfHeight + bevel),
                Math.max(0, Math.abs(point.z()) - halfSide + bevel));
        return outside.length() - bevel;
    }

    private static double ring(Vector point, double radius, double thickness) {
        return new Vector(fromAxis(point) - radius, point.y(), 0).length() - thickness;
    }

    private static double cone(Vector point, double radius, double height) {
        Vector slope = new Vector(height, radius, 0).unit();
        return slope.dot(new Vector(fromAxis(point), point.y() - height, 0));
    }

    private static double fromAxis(Vector point) {
        return new Vector(point.x(), 0, point.z()).length();
    }
}
