package org.intarsia.coder.fast;

import static org.intarsia.coder.fast.WavePlane.MARGIN;

import java.util.Arrays;

/**
 * The predictions and contexts of {@link FastMode#WAVEFRONT}. Wave t is the pixels with x + 2y = t, each in the lane of
 * its row. All their neighbours lie in earlier waves, so a whole wave is worked out at once.
 *
 * <p>The loops are kept small and free of comparisons, because the JIT then vectorises them. Predictions and errors are
 * in sixteenths of a level.
 */
public final class WaveModel {
    /** No wave of a tile this wide is empty. */
    public static final int LEAST_WIDTH = 2;

    /** A pixel's neighbours lie in so many waves before its own. */
    public static final int MEMORY = 6;

    // A number is SharedTables.ESCAPE; or names N, W, NE, NW, or the peak below or above the centre; or
    // gives the folded distance from the centre.
    public static final int FIRST_NAME = 1;
    public static final int FIRST_PEAK = 5;
    public static final int FIRST_DISTANCE = 7;

    /** Where the errors are small, levels within this distance of the centre count as near it. */
    public static final int NEAR = 2;

    private static final int QUIET_OCTAVES = 3;
    private static final int OCTAVES = 11;
    private static final int MOST_ERROR = (4 << OCTAVES) - 5;

    /** A pixel is quiet if the mean of the errors around it is less. */
    public static final int LEAST_NOISE = (4 << QUIET_OCTAVES) - 4;

    private static final int PATTERNS = 5 * 5 * 3;
    private static final int FRACTIONS = 4;
    private static final int TIES = 1 << 5;
    private static final int NOISY_CONTEXTS = (OCTAVES - QUIET_OCTAVES) * TIES;
    public static final int CONTEXTS = QUIET_OCTAVES * PATTERNS * FRACTIONS + 4 * NOISY_CONTEXTS;

    /** By the leading zeros of the mean error plus 4. */
    private static final int[] FIRST_CONTEXTS = new int[Integer.SIZE];

    private static final int REACH_PER_SLOPE = 4;

    static {
        for (int octave = 0, first = 0; octave < OCTAVES; octave++) {
            FIRST_CONTEXTS[Integer.numberOfLeadingZeros(4 << octave)] = first;
            first += octave < QUIET_OCTAVES ? PATTERNS * FRACTIONS : TIES;
        }
    }

    /** The lanes of the wave's pixels that are not holes, from the top. */
    public final int[] lanes;

    public final int[] medians;
    public final int[] meanErrors;
    public final int[] centres;

    /** 1 or -1: the side of the centre on which the prediction lies. */
    public final int[] sides;

    private final int width;
    private final int height;
    private final int leastReach;
    private final int[] weights;
    private final PeakLevels peaks;
    private final WavePlane levels;
    private final WavePlane errors;

    /** A neighbour as far as this from the median lies beyond an edge, and has no part in the filter. */
    private final int[] reaches;

    /** Times one of these, a tap's weights have that of the pixel's class in their highest byte. */
    private final int[] selectors;

    private final int[] predictions;
    private final int[] keys;
    private final int[] ties;
    private final int[] lowerPeaks;
    private final int[] upperPeaks;

    /** 0 for a hole, and else 1. */
    private final int[] reals;

    private int wave;

    /** The lanes of the current wave, the last excluded. */
    public int from;

    public int to;

    public WaveModel(int width, int height, WaveFilters filters, PeakLevels peaks) {
        this.peaks = peaks;
        this.width = width;
        this.height = height;
        leastReach = filters.leastReach();
        weights = filters.weights();
        levels = new WavePlane(height, MEMORY, 2);
        errors = new WavePlane(height, 3, 1);
        lanes = new int[Math.min(height, width / 2 + 1)];
        int length = MARGIN + height;
        medians = new int[length];
        meanErrors = new int[length];
        centres = new int[length];
        sides = new int[length];
        reaches = new int[length];
        selectors = new int[length];
        predictions = new int[length];
        keys = new int[length];
        ties = new int[length];
        lowerPeaks = new int[length];
        upperPeaks = new int[length];
        reals = new int[length];
    }

    public int waves() {
        return width + 2 * (height - 1);
    }

    /** Predicts a wave, and returns how many of its pixels are not holes. An empty mask has none. */
    public int begin(int newWave, boolean[] holes) {
        wave = newWave;
        from = MARGIN + Math.max(0, (wave - width + 2) >> 1);
        to = MARGIN + Math.min(height, (wave >> 1) + 1);
        predict();
        int count = listLanes(holes);
        findKeys(count);
        // A hole takes the median for its level.
        System.arraycopy(medians, from, levels(), from, to - from);
        return count;
    }

    private int listLanes(boolean[] holes) {
        int count = 0;
        int step = width - 2;
        for (int lane = from, end = to, pixel = pixel(lane); lane < end; lane++, pixel += step) {
            int real = holes.length > 0 && holes[pixel] ? 0 : 1;
            reals[lane] = real;
            lanes[count] = lane;
            count += real;
        }
        return count;
    }

    /** Once the wave's {@link #levels} are in place. */
    public void end() {
        findErrors(errors.at(0, 0), levels(), predictions, meanErrors, reals, from, to);
        levels.advance(from, to);
        errors.advance(from, to);
    }

    /** The index in the tile of a lane's pixel. */
    public int pixel(int lane) {
        return wave + (lane - MARGIN) * (width - 2);
    }

    public int context(int lane) {
        return FIRST_CONTEXTS[Integer.numberOfLeadingZeros(meanErrors[lane] + 4) & 31] + keys[lane];
    }

    /** The levels of the current wave. */
    public int[] levels() {
        return levels.at(0, 0);
    }

    /** The levels that a number names. */
    public int[] named(int number) {
        return switch (number - FIRST_NAME) {
            case 0 -> levels.at(0, 1);
            case 1 -> levels.at(-1, 0);
            case 2 -> levels.at(1, 1);
            case 3 -> levels.at(-1, 1);
            case 4 -> lowerPeaks;
            default -> upperPeaks;
        };
    }

    public int filterClass(int lane) {
        return Integer.numberOfTrailingZeros(selectors[lane]) / Byte.SIZE;
    }

    /** The levels under a tap. */
    public int[] tap(int tap) {
        return levels.at(WaveFilters.TAPS[tap][0], WaveFilters.TAPS[tap][1]);
    }

    /** What a filter makes of a neighbour's level. */
    public int input(int lane, int level) {
        return within(level - medians[lane], reaches[lane]);
    }

    private static int within(int difference, int reach) {
        return difference & (Math.abs(difference) - reach) >> 31;
    }

    private void predict() {
        int[] west = levels.at(-1, 0);
        int[] north = levels.at(0, 1);
        int[] northWest = levels.at(-1, 1);
        Residuals.findMedians(medians, west, north, northWest, from, to);
        Arrays.fill(reaches, from, to, leastReach);
        addSlopes(reaches, west, levels.at(-2, 0), north, northWest, from, to);
        addSlopes(reaches, north, levels.at(0, 2), west, northWest, from, to);
        Arrays.fill(ties, from, to, 0);
        addTies(ties, west, northWest, north, northWest, from, to);
        findSelectors(selectors, ties, from, to);
        Arrays.fill(predictions, from, to, 0);
        for (int tap = 0; tap < weights.length; tap++) {
            addTap(predictions, tap(tap), weights[tap], from, to);
        }
        addMedians(predictions, centres, medians, from, to);
        findMeans(meanErrors, errors.at(-1, 0), errors.at(0, 1), errors.at(1, 1), errors.at(-1, 1), from, to);
    }

    /** A quiet pixel's key tells where W, N and NE lie from its centre; another's, which are equal or peaks. */
    private void findKeys(int count) {
        int[] west = levels.at(-1, 0);
        int[] north = levels.at(0, 1);
        int[] northEast = levels.at(1, 1);
        addTies(ties, west, levels.at(-2, 0), north, levels.at(0, 2), from, to);
        addLastNeighbour(keys, ties, north, northEast, centres, from, to);
        addPlaces(keys, north, centres, 3, from, to);
        addPlaces(keys, west, centres, 3 * 5, from, to);
        findSides(sides, predictions, from, to);
        orient(keys, sides, predictions, from, to);
        if (peaks.present) {
            findPeaks(west, north, count);
        }
        chooseKeys(keys, ties, meanErrors, from, to);
    }

    private void findPeaks(int[] west, int[] north, int count) {
        for (int i = 0; i < count; i++) {
            int lane = lanes[i];
            int centre = Math.max(0, Math.min(peaks.marks.length - 1, centres[lane]));
            lowerPeaks[lane] = peaks.lower[centre];
            upperPeaks[lane] = peaks.upper[centre];
            ties[lane] += NOISY_CONTEXTS * (2 * peaks.marks[west[lane]] + peaks.marks[north[lane]]);
        }
    }

    /** Adds the lesser of two steps, since the greater may be an edge. */
    private static void addSlopes(
            int[] reaches, int[] one, int[] oneEnd, int[] other, int[] otherEnd, int from, int to) {
        for (int i = from; i < to; i++) {
            int step = Math.abs(one[i] - oneEnd[i]);
            int excess = Math.abs(other[i] - otherEnd[i]) - step;
            reaches[i] += REACH_PER_SLOPE * (step + (excess & excess >> 31));
        }
    }

    /** Appends a bit for each of two pairs: whether it is equal. */
    private static void addTies(int[] ties, int[] one, int[] oneEnd, int[] other, int[] otherEnd, int from, int to) {
        for (int i = from; i < to; i++) {
            ties[i] = (ties[i] << 2) + (isZero(one[i] ^ oneEnd[i]) << 1) + isZero(other[i] ^ otherEnd[i]);
        }
    }

    private static int isZero(int positive) {
        return (positive - 1) >>> 31;
    }

    private static void findSelectors(int[] selectors, int[] classes, int from, int to) {
        for (int i = from; i < to; i++) {
            int low = 1 ^ (0x101 & classes[i] << 31 >> 31);
            selectors[i] = low ^ ((low ^ low << 16) & classes[i] << 30 >> 31);
        }
    }

    private void addTap(int[] sums, int[] neighbours, int tapWeights, int first, int end) {
        int[] bases = medians;
        int[] limits = reaches;
        int[] factors = selectors;
        for (int i = first; i < end; i++) {
            sums[i] += within(neighbours[i] - bases[i], limits[i]) * ((tapWeights * factors[i]) >> 24);
        }
    }

    private static void addMedians(int[] predictions, int[] centres, int[] medians, int from, int to) {
        for (int i = from; i < to; i++) {
            int prediction = (medians[i] << 4) + ((predictions[i] + 2) >> (WaveFilters.WEIGHT_BITS - 4));
            predictions[i] = prediction;
            centres[i] = (prediction + 8) >> 4;
        }
    }

    private static void findMeans(
            int[] means, int[] west, int[] north, int[] northEast, int[] northWest, int from, int to) {
        for (int i = from; i < to; i++) {
            means[i] = (((west[i] + north[i] + northEast[i]) << 1) + west[i] + northWest[i]) >> 3;
        }
    }

    /** A pixel's error moves five eighths of the way from the mean around it to its own, and a hole's stays. */
    private static void findErrors(
            int[] errors, int[] levels, int[] predictions, int[] means, int[] reals, int from, int to) {
        for (int i = from; i < to; i++) {
            int excess = Math.abs((levels[i] << 4) - predictions[i]) - MOST_ERROR;
            errors[i] = means[i] + ((5 * reals[i] * (MOST_ERROR + (excess & excess >> 31) - means[i])) >> 3);
        }
    }

    /** Starts each key with the side of NE, and ends the ties with whether it equals N. */
    private static void addLastNeighbour(
            int[] keys, int[] ties, int[] north, int[] northEast, int[] centres, int from, int to) {
        for (int i = from; i < to; i++) {
            int distance = northEast[i] - centres[i];
            int tie = isZero(north[i] ^ northEast[i]);
            keys[i] = (distance >> 31) + (-distance >>> 31);
            ties[i] = (ties[i] << 1) + tie;
        }
    }

    /** Adds a digit from -2 to 2: on which side of the centre a neighbour lies, and whether near it. */
    private static void addPlaces(int[] keys, int[] neighbours, int[] centres, int unit, int from, int to) {
        for (int i = from; i < to; i++) {
            int distance = neighbours[i] - centres[i];
            int below = (distance >> 31) + ((distance + NEAR) >> 31) + ((distance - 1) >> 31);
            keys[i] += unit * (2 + below + ((distance - NEAR - 1) >> 31));
        }
    }

    private static void findSides(int[] sides, int[] predictions, int from, int to) {
        for (int i = from; i < to; i++) {
            sides[i] = 1 - ((predictions[i] & 8) >> 2);
        }
    }

    /** Mirrors the keys whose prediction lies below the centre, and appends how far from it that lies. */
    private static void orient(int[] keys, int[] sides, int[] predictions, int from, int to) {
        for (int i = from; i < to; i++) {
            keys[i] = ((keys[i] * sides[i] + PATTERNS / 2) << 2) + (((predictions[i] ^ sides[i] >> 1) & 7) >> 1);
        }
    }

    private static void chooseKeys(int[] keys, int[] ties, int[] meanErrors, int from, int to) {
        for (int i = from; i < to; i++) {
            keys[i] = ties[i] ^ ((ties[i] ^ keys[i]) & (meanErrors[i] - LEAST_NOISE) >> 31);
        }
    }
}
