package org.intarsia.bench.fit.depth;

import java.util.Arrays;
import java.util.Random;

/** A random scene as inverse depth, in steps of a stereo sensor: walls, and rounded, angular and thin things before them. */
final class DepthScene {
    private final int width;
    private final int height;
    private final Random random;
    private final double[] disparity;

    /** The typical slope, in steps for each pixel. */
    private final double steepness;

    /** How far surfaces depart from planes; 0 in a built scene. */
    private final double relief;

    private DepthScene(int width, int height, Random random, boolean planar) {
        this.width = width;
        this.height = height;
        this.random = random;
        disparity = new double[width * height];
        steepness = between(random, 0.04, 0.4);
        relief = planar ? 0 : between(random, 0.2, 1.5);
    }

    static double[] draw(int width, int height, Random random, boolean planar) {
        DepthScene scene = new DepthScene(width, height, random, planar);
        for (int wall = 0; wall < 2; wall++) {
            scene.addWall();
        }
        int things = (int) between(random, 2, 3 + width * height / 1500.0);
        for (int thing = 0; thing < things; thing++) {
            scene.addThing();
        }
        double least = Arrays.stream(scene.disparity).min().orElseThrow();
        return Arrays.stream(scene.disparity).map(value -> value - least + 30).toArray();
    }

    /** A number whose logarithm is uniform. */
    static double between(Random random, double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

    /** Noise of unit variance, white at radius 0 and else smooth over about that distance. */
    static double[] noise(int width, int height, double radius, Random random) {
        double[] field = new double[width * height];
        Arrays.setAll(field, i -> random.nextDouble() + random.nextDouble() - 1);
        double kept = radius / (1 + radius);
        for (int pass = 0; pass < 2; pass++) {
            for (int step : new int[] {1, width}) {
                for (int i = 0; i < field.length; i++) {
                    int at = pass == 0 ? i : field.length - 1 - i;
                    double before = i < step ? 0 : field[pass == 0 ? at - step : at + step];
                    field[at] += kept * (before - field[at]);
                }
            }
        }
        double squares = 0;
        for (double value : field) {
            squares += value * value;
        }
        double scale = Math.sqrt(field.length / squares);
        return Arrays.stream(field).map(value -> value * scale).toArray();
    }

    private void addWall() {
        double slopeX = slope();
        double slopeY = slope();
        double[] swell = noise(width, height, between(random, 8, 40), random);
        double amount = relief * between(random, 0.1, 4);
        for (int i = 0; i < disparity.length; i++) {
            int y = i / width;
            double wall = 200 + slopeX * (i % width - width / 2.0) + slopeY * (y - height / 2.0) + amount * swell[i];
            disparity[i] = Math.max(disparity[i], wall);
        }
    }

    private void addThing() {
        int centreX = random.nextInt(width);
        int centreY = random.nextInt(height);
        double length = between(random, 10, 110);
        double breadth = length * between(random, 0.04, 1);
        double angle =
                random.nextInt(3) == 0 ? Math.PI / 2 + 0.05 * random.nextGaussian() : Math.PI * random.nextDouble();
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        boolean angular = random.nextInt(relief == 0 ? 10 : 20) < 8;
        double curl = angular ? 0 : random.nextGaussian() / 2;
        double dome = angular ? 0 : Math.min(25, breadth * steepness * between(random, 0.3, 3));
        double base = disparity[centreY * width + centreX] + between(random, 1, 40);
        double slopeX = slope();
        double slopeY = slope();
        double waveX = random.nextGaussian() / 10;
        double waveY = random.nextGaussian() / 10;
        double fold = relief * between(random, 0.2, 3);
        for (int i = 0; i < disparity.length; i++) {
            int dx = i % width - centreX;
            int dy = i / width - centreY;
            double along = (dx * cos + dy * sin) / length;
            double across = (dy * cos - dx * sin - curl * length * along * along) / breadth;
            double inside = 1 - (angular ? Math.max(along * along, across * across) : along * along + across * across);
            if (inside > 0) {
                double folds = fold * StrictMath.sin(waveX * dx + waveY * dy + 2 * along * across);
                disparity[i] =
                        Math.max(disparity[i], base + slopeX * dx + slopeY * dy + dome * Math.sqrt(inside) + folds);
            }
        }
    }

    private double slope() {
        return steepness * random.nextGaussian() * (random.nextInt(3) == 0 ? 0.2 : 1);
    }
}
