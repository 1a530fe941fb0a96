package org.intarsia.coder.depth;

/**
 * Experts that each hold a whole distribution of the level: a bell round the prediction and the neighbours' votes under
 * two weightings; when thorough, also a wider bell round the plane and bells round the neighbours. An opinion on a
 * decision is the log ratio of the masses on its two sides. Thresholds are turned differences from the centre.
 */
final class LevelDensities {
    private static final int BELL = 0;
    private static final int STEEP_VOTES = 1;
    private static final int GENTLE_VOTES = 2;
    private static final int WIDE_BELL = 3;
    private static final int BLURRED_VOTES = 4;
    private static final double BELL_MASS = 2;
    private static final double[] FLOORS = {1e-9, 24, 160, 1e-9, 1e-7};
    private static final float OPINION_LIMIT = 8;

    private final Neighbourhood around;
    private final PlanePredictor predictor;
    private final int count;
    private final double[] all = {BELL_MASS, 0, 0, BELL_MASS, BELL_MASS};

    /** The mass above the bottom of the open range, above its top, and above the threshold under test. */
    private double[] bottom = new double[FLOORS.length];

    private double[] top = new double[FLOORS.length];
    private double[] split = new double[FLOORS.length];

    /** -1 once the level is known to lie below the centre, from when thresholds count downwards. */
    private int side;

    LevelDensities(Neighbourhood around, PlanePredictor predictor, DepthProfile profile) {
        this.around = around;
        this.predictor = predictor;
        count = count(profile);
    }

    static int count(DepthProfile profile) {
        return profile == DepthProfile.THOROUGH ? FLOORS.length : WIDE_BELL;
    }

    void begin() {
        int above = around.votesAbove(0);
        massAbove(0, above, top);
        massAbove(-1, above + around.centreVotes, bottom);
        all[STEEP_VOTES] = around.allVotes >>> 16;
        all[GENTLE_VOTES] = around.allVotes & 0xFFFF;
    }

    /** On whether the level differs from the centre. */
    void adviseOnChange(float[] opinions) {
        for (int k = 0; k < count; k++) {
            double atCentre = bottom[k] - top[k];
            opinions[k] = opinion(k, all[k] - atCentre, atCentre);
        }
    }

    /** On whether it lies above the centre. */
    void adviseOnSide(float[] opinions) {
        for (int k = 0; k < count; k++) {
            opinions[k] = opinion(k, top[k], all[k] - bottom[k]);
        }
    }

    void takeSide(int newSide) {
        side = newSide;
        for (int k = 0; k < count; k++) {
            bottom[k] = side > 0 ? top[k] : all[k] - bottom[k];
            top[k] = 0;
        }
    }

    /** On whether its distance from the centre exceeds a threshold. */
    void adviseOnDistance(int distance, float[] opinions) {
        int threshold = side > 0 ? distance : -distance - 1;
        massAbove(threshold, around.votesAbove(threshold), split);
        for (int k = 0; k < count; k++) {
            split[k] = side > 0 ? split[k] : all[k] - split[k];
            opinions[k] = opinion(k, split[k] - top[k], bottom[k] - split[k]);
        }
    }

    void narrow(int exceeded) {
        double[] spare = exceeded == 1 ? bottom : top;
        if (exceeded == 1) {
            bottom = split;
        } else {
            top = split;
        }
        split = spare;
    }

    private void massAbove(int threshold, int votes, double[] masses) {
        double edge = threshold + 0.5 - around.up * (predictor.anchor - around.centre);
        double spread = predictor.typicalError * predictor.typicalError;
        masses[BELL] = tail(edge - around.up * predictor.refined, 2 * spread);
        masses[STEEP_VOTES] = votes >>> 16;
        masses[GENTLE_VOTES] = votes & 0xFFFF;
        if (count > WIDE_BELL) {
            masses[WIDE_BELL] = tail(edge - around.up * predictor.plane, predictor.meanError * predictor.meanError);
            masses[BLURRED_VOTES] = blurredMassAbove(edge, spread / 2);
        }
    }

    private double blurredMassAbove(double edge, double spread) {
        double sum = 0;
        double total = FLOORS[BELL];
        for (int i = 0; i < predictor.found; i++) {
            double weight = PlanePredictor.closeness(predictor.places[i]);
            sum += weight * tail(edge - around.up * predictor.levelled[i], spread);
            total += weight;
        }
        return sum / total;
    }

    /** Twice the tail of Student's distribution with two degrees of freedom. */
    private static double tail(double distance, double spread) {
        return 1 - distance / Math.sqrt(spread + distance * distance);
    }

    private static float opinion(int expert, double one, double zero) {
        float logOdds = RoughLog.ln((float) (one + FLOORS[expert]) / (float) (zero + FLOORS[expert]));
        return Math.abs(logOdds) < OPINION_LIMIT ? logOdds : Math.copySign(OPINION_LIMIT, logOdds);
    }
}
