package org.intarsia.bench.fit.masks;

import java.util.Random;

/** Seeded random choices, the same on every JVM. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        random = new Random(new Random(seed).nextLong() + seed * seed);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    /** Evenly spread in the logarithm. */
    double scale(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    double gaussian(double deviation) {
        return deviation * random.nextGaussian();
    }

    double angle() {
        return between(0, 2 * Math.PI);
    }
}
