package org.intarsia.bench.example;

import org.intarsia.Picture;

/** Marches rays through the still life. The samples are the same on every JVM. */
public record Camera(int width, int height) {
    private static final Vector EYE = new Vector(0, 1.7, -3.3);
    private static final Vector FORWARD = new Vector(0, -0.32, 1).unit();
    private static final Vector RIGHT = new Vector(1, 0, 0);
    private static final Vector UP = new Vector(0, FORWARD.z(), -FORWARD.y());
    private static final Vector LIGHT = new Vector(-0.6, 0.9, -0.6).unit();
    private static final double TOUCH = 1e-4;
    private static final int MAX_STEPS = 300;
    private static final int RAYS_PER_SIDE = 3;
    private static final double GAMMA = 2.2;
    private static final int MILLIMETRES = 1000;

    /** The scene as seen: 8-bit RGB. */
    public Picture colour() {
        int[] samples = new int[3 * width * height];
        for (int pixel = 0; pixel < width * height; pixel++) {
            Vector sum = new Vector(0, 0, 0);
            for (int ray = 0; ray < RAYS_PER_SIDE * RAYS_PER_SIDE; ray++) {
                int column = ray % RAYS_PER_SIDE;
                int row = ray / RAYS_PER_SIDE;
                sum = sum.plus(shade(hit(pixel, (column + 0.5) / RAYS_PER_SIDE, (row + 0.5) / RAYS_PER_SIDE)));
            }
            Vector mean = sum.times(1.0 / (RAYS_PER_SIDE * RAYS_PER_SIDE));
            samples[3 * pixel] = display(mean.x());
            samples[3 * pixel + 1] = display(mean.y());
            samples[3 * pixel + 2] = display(mean.z());
        }
        return Picture.ofInts(width, height, 3, 8, samples);
    }

    /** Millimetres along the camera's axis: 16-bit grey. */
    public Picture depth() {
        int[] samples = new int[width * height];
        for (int pixel = 0; pixel < samples.length; pixel++) {
            samples[pixel] = (int)
                    Math.round(MILLIMETRES * hit(pixel, 0.5, 0.5).minus(EYE).dot(FORWARD));
        }
        return Picture.ofInts(width, height, 1, 16, samples);
    }

    /** The label of each solid, with its colour as the palette. */
    public Picture mask() {
        int[] labels = new int[width * height];
        for (int pixel = 0; pixel < labels.length; pixel++) {
            labels[pixel] = StillLife.nearest(hit(pixel, 0.5, 0.5));
        }
        int[] palette = StillLife.SOLIDS.stream()
                .map(StillLife.Solid::colour)
                .mapToInt(paint -> 0xFF000000 | display(paint.x()) << 16 | display(paint.y()) << 8 | display(paint.z()))
                .toArray();
        return Picture.ofInts(width, height, 1, 8, labels).withPalette(palette);
    }

    private Vector hit(int pixel, double offsetX, double offsetY) {
        int row = pixel / width;
        Vector direction = FORWARD.plus(RIGHT.times((pixel % width + offsetX) / width - 0.5))
                .plus(UP.times((height / 2.0 - row - offsetY) / width))
                .unit();
        Vector point = EYE;
        double gap = StillLife.distance(point);
        for (int step = 0; step < MAX_STEPS && gap > TOUCH; step++) {
            point = point.plus(direction.times(gap));
            gap = StillLife.distance(point);
        }
        return point;
    }

    private static Vector shade(Vector point) {
        Vector normal = normal(point);
        double direct = Math.max(0, normal.dot(LIGHT)) * unshadowed(point);
        double openness = Math.min(1, 0.45 + 0.55 * StillLife.distance(point.plus(normal.times(0.2))) / 0.2);
        double gloss = StrictMath.pow(
                Math.max(0, normal.dot(LIGHT.plus(EYE.minus(point).unit()).unit())), 60);
        return StillLife.colour(StillLife.nearest(point), point)
                .times(0.3 * openness + 0.85 * direct)
                .plus(new Vector(1, 1, 1).times(0.4 * gloss * direct));
    }

    private static Vector normal(Vector point) {
        double here = StillLife.distance(point);
        return new Vector(
                        StillLife.distance(point.plus(new Vector(TOUCH, 0, 0))) - here,
                        StillLife.distance(point.plus(new Vector(0, TOUCH, 0))) - here,
                        StillLife.distance(point.plus(new Vector(0, 0, TOUCH))) - here)
                .unit();
    }

    /** A ray that passes close to a solid on its way to the light is in penumbra. */
    private static double unshadowed(Vector point) {
        double light = 1;
        for (double along = 0.02; along < 3 && light > 0; ) {
            double gap = StillLife.distance(point.plus(LIGHT.times(along)));
            light = Math.min(light, 9 * gap / along);
            along += Math.max(0.005, gap / 3);
        }
        return Math.max(0, light);
    }

    private static int display(double linear) {
        return (int) Math.round(255 * StrictMath.pow(Math.min(1, linear), 1 / GAMMA));
    }
}
