package org.intarsia.coder.floats.mixture;

import org.intarsia.coder.floats.alphabet.Binades;

/**
 * A pixel's distribution as a mixture of experts, after Jacobs, Jordan, Nowlan and Hinton. Each expert offers a centre
 * and a first guess at its scale; its weight and a factor on the scale are learnt as the tile is coded. Kernels are
 * Student's t with six degrees of freedom, but that of the first expert, the escape, is even in the log of the distance.
 */
final class ExpertMixture {
    /** The most experts at a pixel, and the number of kinds of them, each of which learns apart. */
    static final int MOST = 32;

    static final int ESCAPE = 0;
    static final int FEATURES = 5;
    static final int PATTERNS = 1 << 10;
    static final int DETAILS = 1 << 8;
    static final int SITUATIONS = 1 << 6;

    /** An expert has a slot for its pattern, its detail, the situation and its scale. Scales ignore the first. */
    private static final int TABLES = 4;

    private static final int SCALE_CLASSES = 16;
    private static final int SLOTS = PATTERNS + DETAILS + SITUATIONS + SCALE_CLASSES;
    private static final float LARGEST_FEATURE = 10;

    /** The escape's kernel has its mass within this many binades of its scale. */
    private static final double ESCAPE_BINADES = 24;

    /** The other kernels have theirs within this many scales. */
    private static final double REACH = 24;

    /** A weight learns only from more surprise than this, and a scale from more responsibility, which saves time. */
    private static final float LEAST_SURPRISE = 0.02f;

    private static final float LEAST_RESPONSIBILITY = 0.1f;

    /** An expert with less of the weight than this takes no part in coding. */
    private static final float NEGLIGIBLE = 1f / 256;

    final double[] centres = new double[MOST];
    final double[] scales = new double[MOST];
    final double[] weights = new double[MOST];
    final int[] kinds = new int[MOST];
    int count;

    /** The expert with the largest weight. */
    int leader;

    private final OnlineWeights gates = new OnlineWeights(MOST * SLOTS, 0.8f, 0.03f);
    private final OnlineWeights gateSlopes = new OnlineWeights(MOST * FEATURES, 0.02f, 0.001f);
    private final OnlineWeights spreads = new OnlineWeights(MOST * SLOTS, 0.08f, 0.003f);
    private final OnlineWeights spreadSlopes = new OnlineWeights(MOST * FEATURES, 0.01f, 0.0005f);
    private final float[] logWeights = new float[MOST];
    private final float[] logScales = new float[MOST];
    private final float[] features = new float[MOST * FEATURES];
    private final int[] featureCounts = new int[MOST];
    private final int[] slots = new int[MOST * TABLES];
    private final double[] evidence = new double[MOST];
    private final float[] widenings = new float[MOST];
    private int situation;
    private float logCell;

    /** Starts a pixel whose cells are about two to the power {@code newLogCell} wide. */
    void begin(int newSituation, float newLogCell) {
        situation = newSituation;
        logCell = newLogCell;
        count = 0;
    }

    /** Adds an expert, with the logs of its scale and weight before learning, and two contexts of its own. */
    void add(int kind, double centre, float logScale, float logWeight, int pattern, int detail) {
        int k = count++;
        int base = kind * SLOTS;
        float cells = Binades.clamp(logScale - logCell + 3, 0, 3 * SCALE_CLASSES);
        kinds[k] = kind;
        centres[k] = centre;
        logScales[k] = logScale;
        logWeights[k] = logWeight;
        featureCounts[k] = 0;
        slots[TABLES * k] = base + pattern;
        slots[TABLES * k + 1] = base + PATTERNS + detail;
        slots[TABLES * k + 2] = base + PATTERNS + DETAILS + situation;
        slots[TABLES * k + 3] = base
                + PATTERNS
                + DETAILS
                + SITUATIONS
                + (int) (cells < 4 ? 2 * cells : Math.min(SCALE_CLASSES - 1, 6 + cells / 2));
    }

    /** Gives the latest expert a number, in binades, on which its weight and scale may depend. */
    void describe(float feature) {
        int k = count - 1;
        features[k * FEATURES + featureCounts[k]++] = Binades.clamp(feature, -LARGEST_FEATURE, LARGEST_FEATURE);
    }

    /** Works out the weights and scales. */
    void settle() {
        leader = 0;
        for (int k = 0; k < count; k++) {
            logWeights[k] += sum(gates, gateSlopes, k, 0);
            leader = logWeights[k] > logWeights[leader] ? k : leader;
        }
        double total = 0;
        for (int k = 0; k < count; k++) {
            weights[k] = Binades.power(Binades.clamp(logWeights[k] - logWeights[leader], -20, 0));
            total += weights[k];
            float logScale = logScales[k] + sum(spreads, spreadSlopes, k, 1);
            scales[k] = Binades.power(Binades.clamp(logScale, logCell - 10, 2));
        }
        double share = 1 / total;
        for (int k = 0; k < count; k++) {
            weights[k] *= share;
        }
    }

    boolean matters(int k) {
        return k == ESCAPE || weights[k] > NEGLIGIBLE;
    }

    /** An expert's cumulative distribution, less one half. */
    double cumulative(int k, double edge) {
        double distance = edge - centres[k];
        double scale = scales[k];
        if (k == ESCAPE) {
            double share = escapeShare(Math.abs(distance) / scale);
            return distance < 0 ? -share : share;
        }
        if (Math.abs(distance) > REACH * scale) {
            return distance < 0 ? -0.5 : 0.5;
        }
        double u = distance / Math.sqrt(6 * scale * scale + distance * distance);
        double square = u * u;
        return u * (15.0 / 16 - square * (10.0 / 16 - square * (3.0 / 16)));
    }

    /** A straight logarithm with all the digits of a double, since narrow intervals take differences of it. */
    private static double escapeShare(double scaled) {
        return (double) (Double.doubleToLongBits(1 + scaled) - Double.doubleToLongBits(1)) * (0x1p-53 / ESCAPE_BINADES);
    }

    /** Learns that the sample lay in the cell between two edges. */
    void learn(double low, double high) {
        double total = Double.MIN_NORMAL;
        for (int k = 0; k < count; k++) {
            evidence[k] = weights[k] * likelihood(k, low, high);
            total += evidence[k];
        }
        double share = 1 / total;
        for (int k = 0; k < count; k++) {
            float weight = (float) weights[k];
            float responsibility = Binades.clamp((float) (evidence[k] * share), 0, 1);
            if (Math.abs(responsibility - weight) > LEAST_SURPRISE) {
                teach(gates, gateSlopes, k, 0, responsibility - weight, weight * (1 - weight));
            }
            if (responsibility > LEAST_RESPONSIBILITY) {
                teach(spreads, spreadSlopes, k, 1, responsibility * Binades.clamp(widenings[k], -1, 3), responsibility);
            }
        }
    }

    /** An expert's mass in a cell. Leaves the slope of its log against the log of the scale in {@code widenings}. */
    private double likelihood(int k, double low, double high) {
        double inverse = 1 / scales[k];
        double width = (high - low) * inverse;
        double middle = ((low + high) / 2 - centres[k]) * inverse;
        double distance = Math.abs(middle);
        if (k == ESCAPE) {
            widenings[k] = distance > 4 ? 0.1f : -0.5f;
            return width / (2 * ESCAPE_BINADES * (0.7 + 0.7 * distance + width / 8));
        }
        if (distance - width / 2 > REACH) {
            return 0;
        }
        if (width < 0.5 + distance / 4) {
            double share = 1 / (6 + middle * middle);
            widenings[k] = (float) (7 * middle * middle * share - 1);
            return width * density(share);
        }
        double from = middle - width / 2;
        double to = middle + width / 2;
        double mass = Math.max(cumulative(k, high) - cumulative(k, low), 1e-14);
        widenings[k] = (float) ((from * density(1 / (6 + from * from)) - to * density(1 / (6 + to * to))) / mass);
        return mass;
    }

    /** The kernel at x, from 1 / (6 + x²). */
    private static double density(double share) {
        return 202.5 * share * share * share * Math.sqrt(share);
    }

    private float sum(OnlineWeights tables, OnlineWeights slopes, int k, int firstSlot) {
        float sum = 0;
        for (int i = firstSlot; i < TABLES; i++) {
            sum += tables.get(slots[TABLES * k + i]);
        }
        for (int i = 0; i < featureCounts[k]; i++) {
            sum += slopes.get(kinds[k] * FEATURES + i) * features[k * FEATURES + i];
        }
        return sum;
    }

    private void teach(OnlineWeights tables, OnlineWeights slopes, int k, int firstSlot, float slope, float curvature) {
        for (int i = firstSlot; i < TABLES; i++) {
            tables.learn(slots[TABLES * k + i], slope, curvature);
        }
        for (int i = 0; i < featureCounts[k]; i++) {
            float feature = features[k * FEATURES + i];
            slopes.learn(kinds[k] * FEATURES + i, slope * feature, curvature * feature * feature);
        }
    }
}
