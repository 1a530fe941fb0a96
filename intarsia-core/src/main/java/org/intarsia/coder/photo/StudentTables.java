package org.intarsia.coder.photo;

/**
 * Student's t distribution in bins, for classes of spreads and of places of the centre within its bin. A bell has as many
 * bins on either side of the middle one as its spread needs, and then a tail. They are worked out when first used.
 */
final class StudentTables {
    static final int FRACTIONS = 8;
    static final int CLASSES_PER_OCTAVE = 8;
    static final int CLASSES = 7 * CLASSES_PER_OCTAVE;

    /** The spread of class zero. */
    private static final float NARROWEST = 0.125f;

    private static final int CLASS_UNITS = Octaves.UNIT / CLASSES_PER_OCTAVE;
    private static final float SPREADS_COVERED = 3;

    private final float[][] tables = new float[CLASSES * FRACTIONS][0];
    private final float widest;

    /** No bell has more than {@code reach} bins on a side. */
    StudentTables(int reach) {
        widest = (reach - 1) / SPREADS_COVERED;
    }

    /** The least spread, in bins, that is too wide. */
    float widest() {
        return widest;
    }

    static int classOf(float spread) {
        int steps = (Float.floatToRawIntBits(spread) - Float.floatToRawIntBits(NARROWEST)) / CLASS_UNITS;
        return Math.max(0, Math.min(CLASSES - 1, steps));
    }

    float[] get(int spreadClass, int fraction) {
        float[] bell = tables[spreadClass * FRACTIONS + fraction];
        return bell.length > 0 ? bell : workOut(spreadClass, fraction);
    }

    private float[] workOut(int spreadClass, int fraction) {
        float spread = Octaves.shift(NARROWEST, spreadClass * CLASS_UNITS + CLASS_UNITS / 2);
        int side = (int) (SPREADS_COVERED * spread + 1.25f);
        double step = 1 / (spread * Math.sqrt(Forecast.FREEDOM));
        double centre = side + 0.5 + (fraction + 0.5) / FRACTIONS;
        float[] bell = new float[2 * side + 3];
        for (int i = 1; i + 1 < bell.length; i++) {
            bell[i] = (float) density((i - centre) * step);
        }
        bell[0] = (float) (tail((centre - 0.5) * step) / step);
        bell[bell.length - 1] = (float) (tail((bell.length - 1.5 - centre) * step) / step);
        tables[spreadClass * FRACTIONS + fraction] = bell;
        return bell;
    }

    private static double density(double distance) {
        double base = 1 + distance * distance;
        return 1 / (base * base * base);
    }

    /** Close to the integral of the density from a distance on. */
    private static double tail(double distance) {
        return density(distance) * (0.2 * distance + 0.15);
    }
}
