package org.intarsia.coder.depth;

/**
 * Describes a pixel's surroundings as seen from the level that is expected there, the centre. Differences are turned so
 * that the likelier direction is up, and measured in a unit that follows the local error, so one network serves smooth
 * disparity and noisy range alike.
 */
final class Neighbourhood {
    static final int UNIT_CLASSES = 6;

    /** The class of a difference of 1, 2, 3... units, rounded up. */
    private static final int[] SIZES = {0, 0, 1, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 5};

    /** A neighbour's class is twice its size plus its sign, or this. */
    private static final int HOLE_CLASS = 12;

    private static final int CLASSES = 13;

    private static final int UNIT_SHIFTS = 14;

    /** How many neighbours, nearest first, the near hash and the middle hash cover. */
    private static final int NEAR = 4;

    private static final int MIDDLE = 12;

    // After the neighbours' facts come the summaries, each with this many classes. Only THOROUGH has all of them.
    private static final int SUMMARY_CLASSES = 32;
    private static final int LATER_HOLES = 0;
    private static final int TYPICAL_ERROR = 1;
    private static final int LEAN = 2;
    private static final int MEAN_ERROR = 3;
    private static final int ROW_RUN = 4;
    private static final int COLUMN_RUN = 5;
    private static final int RHYTHM = 6;
    private static final int SLOPE_X = 7;
    private static final int SLOPE_Y = 8;
    private static final int PLANE_OFFSET = 9;
    private static final int FIRST_NEAR_ERROR = 10;
    private static final int BASIC_SUMMARIES = MEAN_ERROR + 1;
    private static final int ALL_SUMMARIES = FIRST_NEAR_ERROR + NEAR;

    /** W or N becomes the centre if it is within this many mean errors of the prediction, and this many typical ones. */
    private static final float SNAP_MEAN_ERRORS = 0.5f;

    private static final int SNAP_TYPICAL_ERRORS = 2;

    /** The classes of a run: its length, times the ways in which it can begin (a step up, a step down, a jump). */
    private static final int LONGEST_RUN_CLASS = 9;

    private static final int RUN_STARTS = 3;

    /** Runs that differ by more than this share a class of rhythm. */
    private static final int RHYTHM_REACH = 7;

    private static final int RHYTHM_CLASSES = 2 * RHYTHM_REACH + 1;

    /** Sizes are counted in eighths of a level. */
    private static final int SIZE_SCALE = 8;

    private static final int SIZE_CLASSES_PER_OCTAVE = 3;
    private static final int SIGNED_CLASSES_PER_OCTAVE = 2;
    private static final int OFFSET_CLASSES_PER_UNIT = 16;

    /** The two weights of a neighbour whose closeness is 1. */
    private static final int STEEP_VOTE = 4096;

    private static final int GENTLE_VOTE = 1024;
    private static final int[] VOTES = new int[DepthCanvas.DX.length];

    static {
        // Two weights in one number: the high half falls steeply with distance and the low half gently.
        for (int k = 0; k < VOTES.length; k++) {
            float closeness = PlanePredictor.closeness(k);
            VOTES[k] = (int) (STEEP_VOTE * closeness * closeness) << Short.SIZE
                    | (int) (GENTLE_VOTE * Math.sqrt(closeness));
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

    private final DepthCanvas canvas;
    private final int window;
    private final boolean detailed;
    private final int[] differences;
    private final int[] votes;
    private int dissenters;

    Neighbourhood(DepthCanvas canvas, DepthProfile profile) {
        this.canvas = canvas;
        window = profile.window;
        detailed = profile == DepthProfile.THOROUGH;
        differences = new int[window];
        votes = new int[window];
    }

    static int facts(DepthProfile profile) {
        return profile.window * CLASSES
                + (profile == DepthProfile.THOROUGH ? ALL_SUMMARIES : BASIC_SUMMARIES) * SUMMARY_CLASSES;
    }

    /** The rounded prediction, or W or N if one of them is about as close, since sensors repeat their values. */
    static int chooseCentre(DepthCanvas canvas, int cell, PlanePredictor predictor, int levelCount) {
        float expected = predictor.anchor + predictor.refined;
        int west = canvas.levels[cell - 1];
        int north = canvas.levels[cell - canvas.stride];
        int nearer = Math.abs(west - expected) <= Math.abs(north - expected) ? west : north;
        return nearer != DepthCanvas.HOLE
                        && Math.abs(nearer - expected) < SNAP_MEAN_ERRORS * predictor.meanError
                        && Math.abs(nearer - expected) < SNAP_TYPICAL_ERRORS * predictor.typicalError
                ? nearer
                : Math.max(0, Math.min(levelCount - 1, (int) (expected + 0.5f)));
    }

    void describe(int cell, int newCentre, PlanePredictor predictor, DepthNetwork network) {
        centre = newCentre;
        float lean = predictor.anchor - centre + predictor.refined;
        up = lean + (predictor.anchor - centre + predictor.plane) >= 0 ? 1 : -1;
        unitShift = RoughLog.classOf(RoughLog.log2(predictor.typicalError), UNIT_SHIFTS);
        describeWindow(cell, network);

        float perUnit = (float) up / (1 << unitShift);
        int[] levels = canvas.levels;
        int stride = canvas.stride;
        int laterHoles = levels[cell + 1] >>> 31 << 3
                | levels[cell + stride - 1] >>> 31 << 2
                | levels[cell + stride] >>> 31 << 1
                | levels[cell + stride + 1] >>> 31;
        agreement = (levels[cell - 1] == centre ? 2 : 0) | (levels[cell - stride] == centre ? 1 : 0);
        summarise(network, LATER_HOLES, 2 * laterHoles + (up >>> 31));
        summarise(network, TYPICAL_ERROR, sizeClass(predictor.typicalError));
        summarise(network, LEAN, offsetClass(lean * perUnit));
        summarise(network, MEAN_ERROR, sizeClass(predictor.meanError));
        if (detailed) {
            describeTrends(cell, predictor, network);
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

    private void describeTrends(int cell, PlanePredictor predictor, DepthNetwork network) {
        float perUnit = (float) up / (1 << unitShift);
        int stride = canvas.stride;
        summarise(network, ROW_RUN, runClass(canvas.runOf(centre, cell - 1), cell, 1));
        summarise(network, COLUMN_RUN, runClass(canvas.columnRunOf(centre, cell - stride), cell, stride));
        summarise(network, RHYTHM, rhythmClass(cell));
        summarise(network, SLOPE_X, signedClass(predictor.slopeX * perUnit));
        summarise(network, SLOPE_Y, signedClass(predictor.slopeY * perUnit));
        summarise(network, PLANE_OFFSET, offsetClass((predictor.anchor - centre + predictor.plane) * perUnit));
        for (int k = 0; k < NEAR; k++) {
            float error = predictor.errorAt(cell + canvas.offsets[k]);
            summarise(network, FIRST_NEAR_ERROR + k, signedClass(error * perUnit));
        }
    }

    private void summarise(DepthNetwork network, int summary, int itsClass) {
        network.addFact(window * CLASSES + summary * SUMMARY_CLASSES + itsClass);
    }

    private void describeWindow(int cell, DepthNetwork network) {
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
            if (level != DepthCanvas.HOLE) {
                int units = Math.min(SIZES.length - 1, (Math.abs(difference) + roundUp) >> unitShift);
                fact = k * CLASSES + 2 * SIZES[units] + (difference >>> 31);
                differences[count] = difference;
                votes[count++] = VOTES[k];
                dissenting += VOTES[k];
            }
            network.addFact(fact);
            whole = ContextBiases.hash(whole, fact);
            if (k < MIDDLE) {
                middle = whole;
                if (k < NEAR) {
                    near = ContextBiases.hash(near, difference * NEAR + k);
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
        // Lengths are squared up to 64, so that short runs get two classes to the octave.
        int length = Math.min(LONGEST_RUN_CLASS, RoughLog.octave(run * Math.min(run, 64) / 4 + run));
        return RUN_STARTS * length + (before == 1 ? 0 : before == -1 ? 1 : 2);
    }

    /** How the run so far compares with the run above that ended last: a straight contour repeats its lengths. */
    private int rhythmClass(int cell) {
        int level = canvas.levels[cell - 1];
        int north = canvas.levels[cell - canvas.stride];
        if (level == DepthCanvas.HOLE || north == DepthCanvas.HOLE || level == north) {
            return 0;
        }
        int run = canvas.runs[(cell - canvas.stride) & canvas.ringMask];
        int corner = cell - canvas.stride - run;
        int higher = canvas.runOf(north, corner - canvas.stride);
        return 1
                + (level == centre ? RHYTHM_CLASSES : 0)
                + RHYTHM_REACH
                + Math.max(-RHYTHM_REACH, Math.min(RHYTHM_REACH, run - 1 - higher));
    }

    private static int sizeClass(float size) {
        return RoughLog.classOf(SIZE_CLASSES_PER_OCTAVE * RoughLog.log2(SIZE_SCALE * size), SUMMARY_CLASSES);
    }

    private static int offsetClass(float offset) {
        return RoughLog.classOf(OFFSET_CLASSES_PER_UNIT * offset + SUMMARY_CLASSES / 2f, SUMMARY_CLASSES);
    }

    private static int signedClass(float value) {
        return 2
                        * RoughLog.classOf(
                                SIGNED_CLASSES_PER_OCTAVE * RoughLog.log2(1 + SIZE_SCALE * Math.abs(value)),
                                SUMMARY_CLASSES / 2)
                + (value < 0 ? 1 : 0);
    }
}
