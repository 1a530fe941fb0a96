package org.intarsia.bench.fit.depth;

import static org.intarsia.bench.fit.depth.DepthScene.between;

import java.util.Arrays;
import java.util.Random;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/** Makes depth maps as the common kinds of sensor would, from random scenes. A hole is 0. */
final class DepthSensor {
    /** The kinds of map. */
    enum Kind {
        /** Rounded disparity without noise. */
        IDEAL,
        /** Measured disparity, with shadows. */
        STEREO,
        /** The same with its holes filled and its edges softened. */
        FILLED,
        /** Depth from the coarse, noisy disparity of structured light. */
        STEPPED,
        /** The same, resampled to register it with a camera. */
        REGISTERED,
        /** Ray-traced depth, with or without jitter. */
        RENDERED,
        /** Depth with white noise, as from time of flight. */
        NOISY,
        /** A few sweeps of a laser scanner. */
        SPARSE
    }

    private final int width;
    private final int height;
    private final Random random;
    private double[] map;

    private DepthSensor(int width, int height, Random random, boolean planar) {
        this.width = width;
        this.height = height;
        this.random = random;
        map = DepthScene.draw(width, height, random, planar);
    }

    static Planes capture(Kind kind, int width, int height, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        boolean planar = random.nextInt(4) < (kind == Kind.IDEAL || kind == Kind.RENDERED ? 3 : 1);
        DepthSensor sensor = new DepthSensor(width, height, random, planar);
        sensor.measure(kind);
        int[] samples = Arrays.stream(sensor.map)
                .mapToInt(value -> (int) Math.max(0, Math.min(65535, Math.round(value))))
                .toArray();
        return new Planes(new Layout(width, height, 1, 16), samples);
    }

    private void measure(Kind kind) {
        switch (kind) {
            case IDEAL -> {}
            case STEREO, FILLED -> {
                fray(between(random, 0.05, 0.6));
                addNoise(between(random, 0.01, 0.15), between(random, 0.1, 1));
                addNoise(between(random, 0.03, 0.3), between(random, 1, 5));
                if (kind == Kind.STEREO) {
                    castShadows(between(random, 0.05, 1));
                } else if (random.nextBoolean()) {
                    resample();
                }
            }
            case STEPPED, REGISTERED -> {
                fray(between(random, 0.5, 2));
                addNoise(between(random, 0.1, 0.3), between(random, 0.1, 0.8));
                addNoise(between(random, 0.2, 0.8), between(random, 1, 4));
                Arrays.setAll(map, i -> Math.rint(map[i]));
                invert(between(random, 3, 50));
                if (kind == Kind.REGISTERED) {
                    resample();
                }
                castShadows(0);
            }
            case RENDERED -> {
                invert(between(random, 1, 60));
                jitter(random.nextBoolean() ? 0 : between(random, 0.2, 1));
            }
            case NOISY -> {
                invert(between(random, 2, 30));
                addNoise(between(random, 0.5, 12), between(random, 0.01, 1));
                castShadows(0);
            }
            case SPARSE -> {
                invert(between(random, 20, 150));
                scan();
            }
        }
    }

    private double[] noise(double radius) {
        return DepthScene.noise(width, height, radius, random);
    }

    private double at(int x, int y) {
        return map[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
    }

    /** Adds noise whose strength varies from place to place. */
    private void addNoise(double strength, double radius) {
        double[] noise = noise(radius);
        double[] weather = noise(20);
        Arrays.setAll(map, i -> map[i] + strength * noise[i] * (0.4 + 0.6 * weather[i] * weather[i]));
    }

    /** Makes edges ragged, and leaves surfaces alone. */
    private void fray(double distance) {
        double[] acrossBy = noise(between(random, 0.5, 3));
        double[] downBy = noise(between(random, 0.5, 3));
        double[] frayed = new double[map.length];
        for (int i = 0; i < map.length; i++) {
            double moved = at(
                    i % width + (int) Math.round(distance * acrossBy[i]),
                    i / width + (int) Math.round(distance * downBy[i]));
            frayed[i] = Math.abs(moved - map[i]) > 2 ? moved : map[i];
        }
        map = frayed;
    }

    /** Turns disparity into depth, in which one step of a typical disparity is this large. */
    private void invert(double step) {
        double offset = between(random, 20, 200);
        double typical = map[map.length / 2 + width / 2] + offset;
        Arrays.setAll(map, i -> step * typical * typical / (map[i] + offset));
    }

    private void resample() {
        double[] driftX = noise(60);
        double[] driftY = noise(60);
        double zoom = 1 - between(random, 0.003, 0.1);
        double[] resampled = new double[map.length];
        for (int i = 0; i < map.length; i++) {
            int row = i / width;
            double x = zoom * (i % width) + 3 + driftX[i] / 4;
            double y = zoom * row + 3 + driftY[i] / 4;
            int left = (int) x;
            int top = (int) y;
            double upper = at(left, top) + (x - left) * (at(left + 1, top) - at(left, top));
            double lower = at(left, top + 1) + (x - left) * (at(left + 1, top + 1) - at(left, top + 1));
            resampled[i] = upper + (y - top) * (lower - upper);
        }
        map = resampled;
    }

    private void jitter(double distance) {
        double[] jittered = new double[map.length];
        for (int i = 0; i < map.length; i++) {
            int x = i % width;
            int y = i / width;
            double slopeX = gentler(at(x + 1, y) - map[i], map[i] - at(x - 1, y));
            double slopeY = gentler(at(x, y + 1) - map[i], map[i] - at(x, y - 1));
            jittered[i] =
                    map[i] + distance * (slopeX * (random.nextDouble() - 0.5) + slopeY * (random.nextDouble() - 0.5));
        }
        map = jittered;
    }

    private static double gentler(double first, double second) {
        return Math.abs(first) < Math.abs(second) ? first : second;
    }

    /** Leaves holes beside edges, as wide as this share of the jump or else a few pixels, and in patches. */
    private void castShadows(double share) {
        double[] patches = noise(between(random, 2, 15));
        double[] grain = noise(between(random, 0.3, 2));
        double graininess = between(random, 0.03, 0.5);
        double rarity = 1.5 + 2 * random.nextDouble();
        int side = random.nextBoolean() ? 1 : -1;
        double[] shaded = map.clone();
        for (int i = 0; i < map.length; i++) {
            int x = i % width;
            double jump = side * (at(x + 1, i / width) - map[i]);
            if (jump > (share > 0 ? 2 : 0.03 * map[i])) {
                int reach = (int) (share > 0 ? Math.min(30, share * jump + graininess * grain[i]) : 4 + grain[i]);
                Arrays.fill(shaded, i + 1 - Math.max(0, Math.min(x + 1, reach)), i + 1, 0);
            }
            if (patches[i] + graininess * grain[i] > rarity) {
                shaded[i] = 0;
            }
        }
        map = shaded;
    }

    private void scan() {
        double[] scanned = new double[map.length];
        double[] lost = noise(6);
        double error = between(random, 2, 15);
        double stride = between(random, 1.2, 3);
        for (int sweep = random.nextInt(6); sweep >= 0; sweep--) {
            double tilt = 0.04 * random.nextGaussian();
            double bow = 2e-4 * random.nextGaussian();
            double spacing = between(random, 4, 12);
            for (double line = -20 * random.nextDouble(); line < height + 20; line += spacing) {
                double bias = error * random.nextGaussian();
                for (double x = stride * random.nextDouble(); x < width; x += stride) {
                    int y = (int) Math.floor(line + tilt * x + bow * x * (x - width));
                    int i = y * width + (int) x;
                    if (y >= 0 && y < height && lost[i] + 0.3 * random.nextGaussian() < 0.8) {
                        scanned[i] = map[i] + bias + error * random.nextGaussian() / 2;
                    }
                }
            }
        }
        map = scanned;
    }
}
