package org.intarsia.exact.depth;

/**
 * Describes a pixel's surroundings as seen from the level that is expected there, the centre. Differences are turned so
 * that the likelier direction is up, and measured in a unit that follows the local error, so one network serves smooth
 * disparity and noisy range alike.
 */
final class Neighbourhood {
    static final int UNIT_CLASSES = 6;

    /** The class of a difference of 1, 2, 3... units, rounded up. */
    private static final int[] SIZES = {0, 0, 1, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 5};

    private static final int HOLE_CLASS = 12;
    private static final int CLASSES = 13;
    private static final int BASIC_SUMMARIES = 4;
    private static final int ALL_SUMMARIES = 14;
    private static final int UNIT_SHIFTS = 14;
    private static final int SUMMARY_CLASSES = 32;
    private static final int NEAR = 4;
    private static final int MIDDLE = 12;
    private static final float SNAP = 0.5f;
    private static final int[] VOTES = new int[Canvas.DX.length];

    static {
        // Two weights in one number: the high half falls steeply with distance and the low half gently.
        for (int k = 0; k < VOTES.length; k++) {
            float closeness = PlanePredictor.closeness(k);
            VOTES[k] = (int) (4096 * closeness * closeness) << 16 | (int) (1024 * Math.sqrt(closeness));
        }
    }

    int centre;

    /** 1 or -1. */
    int up;

    /** The unit is 2 to this power. */
    int unitShift;

    /** Hashes of the nearest four differences, of the nearest twelve classes, and of all classes. */
    int nearHash;

    int middleHash;
    int wholeHash;

    /** Whether W and N are at the centre, as two bits. */
    int agreement;

    /** The two packed weights of all neighbours, and of those at the centre. */
    int allVotes;

    int centreVotes;

    private final Canvas canvas;
    private final int window;
    private final boolean detailed;
    private final int[] differences;
    private final int[] votes;
    private int dissenters;

    Neighbourhood(Canvas canvas, Profile profile) {
        this.canvas = canvas;
        window = profile.window;
        detailed = profile == Profile.THOROUGH;
        differences = new int[window];
        votes = new int[window];
    }

    static int facts(Profile profile) {
        return profile.window * CLASSES
                + (profile == Profile.THOROUGH ? ALL_SUMMARIES : BASIC_SUMMARIES) * SUMMARY_CLASSES;
    }

    /** The rounded prediction, or W or N if one of them is about as close, since sensors repeat their values. */
    static int chooseCentre(Canvas canvas, int cell, PlanePredictor predictor, int levelCount) {
        float expected = predictor.anchor + predictor.refined;
        int west = canvas.levels[cell - 1];
        int north = canvas.levels[cell - canvas.stride];
        int nearer = Math.abs(west - expected) <= Math.abs(north - expected) ? west : north;
        return nearer != Canvas.HOLE
                        && Math.abs(nearer - expected) < SNAP * predictor.meanError
                        && Math.abs(nearer - expected) < 2 * predictor.typicalError
                ? nearer
                : Math.max(0, Math.min(levelCount - 1, (int) (expected + 0.5f)));
    }

    void describe(int cell, int newCentre, PlanePredictor predictor, Network network) {
        centre = newCentre;
        float lean = predictor.anchor - centre + predictor.refined;
        up = lean + (predictor.anchor - centre + predictor.plane) >= 0 ? 1 : -1;
        unitShift = Scales.classOf(Scales.log2(predictor.typicalError), UNIT_SHIFTS);
        describeWindow(cell, network);

        float perUnit = (float) up / (1 << unitShift);
        int[] levels = canvas.levels;
        int stride = canvas.stride;
        int laterHoles = levels[cell + 1] >>> 31 << 3
                | levels[cell + stride - 1] >>> 31 << 2
                | levels[cell + stride] >>> 31 << 1
                | levels[cell + stride + 1] >>> 31;
        agreement = (levels[cell - 1] == centre ? 2 : 0) | (levels[cell - stride] == centre ? 1 : 0);
        int fact = window * CLASSES;
        network.addFact(fact + 2 * laterHoles + (up >>> 31));
        network.addFact(fact + SUMMARY_CLASSES + sizeClass(predictor.typicalError));
        network.addFact(fact + 2 * SUMMARY_CLASSES + offsetClass(lean * perUnit));
        network.addFact(fact + 3 * SUMMARY_CLASSES + sizeClass(predictor.meanError));
        if (detailed) {
            describeTrends(cell, predictor, network, fact + BASIC_SUMMARIES * SUMMARY_CLASSES);
        }
        network.beginPixel();
    }

    /** The two packed weights of the neighbours whose turned difference from the centre exceeds the threshold. */
    int votesAbove(int threshold) {
        int sum = threshold < 0 ? centreVotes : 0;
        for (int i = 0; i < dissenters; i++) {
            sum += votes[i] & ((threshold - differences[i]) >> 31);
        }
        return sum;
    }

    private void describeTrends(int cell, PlanePredictor predictor, Network network, int fact) {
        float perUnit = (float) up / (1 << unitShift);
        int stride = canvas.stride;
        network.addFact(fact + runClass(canvas.runOf(centre, cell - 1), cell, 1));
        network.addFact(fact + SUMMARY_CLASSES + runClass(canvas.columnRunOf(centre, cell - stride), cell, stride));
        network.addFact(fact + 2 * SUMMARY_CLASSES + rhythmClass(cell));
        network.addFact(fact + 3 * SUMMARY_CLASSES + signedClass(predictor.slopeX * perUnit));
        network.addFact(fact + 4 * SUMMARY_CLASSES + signedClass(predictor.slopeY * perUnit));
        network.addFact(
                fact + 5 * SUMMARY_CLASSES + offsetClass((predictor.anchor - centre + predictor.plane) * perUnit));
        for (int k = 0; k < NEAR; k++) {
            float error = predictor.errorAt(cell + canvas.offsets[k]);
            network.addFact(fact + (6 + k) * SUMMARY_CLASSES + signedClass(error * perUnit));
        }
    }

    private void describeWindow(int cell, Network network) {
        int[] levels = canvas.levels;
        int[] offsets = canvas.offsets;
        int roundUp = (1 << unitShift) - 1;
        int count = 0;
        int agreeing = 0;
        int dissenting = 0;
        int near = 0;
        int middle = 0;
        int whole = unitShift;
        for (int k = 0; k < window; k++) {
            int level = levels[cell + offsets[k]];
            if (level == centre) {
                agreeing += VOTES[k];
                continue;
            }
            int fact = k * CLASSES + HOLE_CLASS;
            int difference = (level - centre) * up;
            if (level != Canvas.HOLE) {
                int units = Math.min(SIZES.length - 1, (Math.abs(difference) + roundUp) >> unitShift);
                fact = k * CLASSES + 2 * SIZES[units] + (difference >>> 31);
                differences[count] = difference;
                votes[count++] = VOTES[k];
                dissenting += VOTES[k];
            }
            network.addFact(fact);
            whole = Biases.hash(whole, fact);
            if (k < MIDDLE) {
                middle = whole;
                if (k < NEAR) {
                    near = Biases.hash(near, difference * NEAR + k);
                }
            }
        }
        dissenters = count;
        centreVotes = agreeing;
        allVotes = agreeing + dissenting;
        nearHash = near;
        middleHash = middle;
        wholeHash = whole;
    }

    /** The length of the centre's run, and whether it began with a step up, a step down or a jump. */
    private int runClass(int run, int cell, int step) {
        int before = (canvas.levels[cell - (run + 1) * step] - centre) * up;
        int length = Math.min(9, Scales.octave(run * Math.min(run, 64) / 4 + run));
        return 3 * length + (before == 1 ? 0 : before == -1 ? 1 : 2);
    }

    /** How the run so far compares with the run above that ended last: a straight contour repeats its lengths. */
    private int rhythmClass(int cell) {
        int level = canvas.levels[cell - 1];
        int north = canvas.levels[cell - canvas.stride];
        if (level == Canvas.HOLE || north == Canvas.HOLE || level == north) {
            return 0;
        }
        int run = canvas.runs[(cell - canvas.stride) & canvas.ringMask];
        int corner = cell - canvas.stride - run;
        int higher = canvas.runOf(north, corner - canvas.stride);
        return 1 + (level == centre ? 15 : 0) + 7 + Math.max(-7, Math.min(7, run - 1 - higher));
    }

    private static int sizeClass(float size) {
        return Scales.classOf(3 * Scales.log2(8 * size), SUMMARY_CLASSES);
    }

    private static int offsetClass(float offset) {
        return Scales.classOf(16 * offset + SUMMARY_CLASSES / 2f, SUMMARY_CLASSES);
    }

    private static int signedClass(float value) {
        return 2 * Scales.classOf(2 * Scales.log2(1 + 8 * Math.abs(value)), SUMMARY_CLASSES / 2) + (value < 0 ? 1 : 0);
    }
}
