package org.intarsia.coder.fast;

import java.util.Arrays;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;

/**
 * The rows of {@link FastMode#MEDIAN}. A tile is cut into eight upright strips, whose pixels take turns, so that none
 * waits for the one coded just before it. Pixel x of strip s is at 8(x + 1) + s, with a pixel of margin on each side.
 * A pixel's number is 0 for a hole, or else one more than its folded error. A hole takes the predicted level.
 *
 * <p>The loops are kept small, with one index for all arrays, because the JIT then vectorises them.
 */
public final class MedianRows {
    public static final int STRIPS = 8;

    private static final int ACTIVITIES = 18;

    /** Beside a hole the activity is told more coarsely, since each table takes time to build. */
    private static final int COARSE_ACTIVITIES = 6;

    public static final int CONTEXTS = 2 * ACTIVITIES + 7 * COARSE_ACTIVITIES;

    private static final int SYMBOL_BITS = 6;
    public static final int KEYS = (33 * 4) << SYMBOL_BITS;

    /** By a pixel's key plus the symbol to its left. */
    private static final byte[] CONTEXT_OF = new byte[KEYS];

    static {
        for (int key = 0; key < KEYS >> SYMBOL_BITS; key++) {
            for (int symbol = 0; symbol < AnsTables.SYMBOLS; symbol++) {
                CONTEXT_OF[key << SYMBOL_BITS | symbol] = (byte) context(Integer.SIZE - (key >> 2), key & 3, symbol);
            }
        }
    }

    public final int[] levels;
    public final int[] numbers;
    public final int[] above;

    /** The square of the activity above each pixel, over two bits that tell whether N and NE are holes. */
    public final int[] outlooks;

    /** The numbers in each column so far, the older counting less, and holes not at all. */
    private final int[] errors;

    private final int[] shifted;
    private final int[] spare;

    public MedianRows(int width) {
        int length = STRIPS * (stripWidth(width) + 2);
        levels = new int[length];
        numbers = new int[length];
        above = new int[length];
        outlooks = new int[length];
        errors = new int[length];
        shifted = new int[length];
        spare = new int[length];
    }

    public static int stripWidth(int width) {
        return (width + STRIPS - 1) / STRIPS;
    }

    /** The length of a pixel's outlook, and the holes above it. */
    public static int key(int outlook) {
        return (Integer.numberOfLeadingZeros(outlook) << 2 | (outlook & 3)) << SYMBOL_BITS;
    }

    public static int context(int keyAndSymbol) {
        return CONTEXT_OF[keyAndSymbol];
    }

    private static int context(int outlookDigits, int holesAbove, int westSymbol) {
        int halves = Math.max(0, outlookDigits - 5);
        int west = AnsTables.leastNumber(westSymbol);
        int activity = ((2 + (halves & 1)) << (halves >> 1)) + Math.max(0, west - 1) * 3;
        int level = Math.min(ACTIVITIES - 1, Residuals.halfOctaves(activity));
        int holes = holesAbove + (westSymbol == 0 ? 4 : 0);
        return holes == 0
                ? 2 * level + (westSymbol == 1 ? 0 : 1)
                : 2 * ACTIVITIES + (holes - 1) * COARSE_ACTIVITIES + level / (ACTIVITIES / COARSE_ACTIVITIES);
    }

    /** Codes in place which rows have only holes. Those have no numbers. */
    public static void codeEmptyRows(BitCoder header, boolean[] empty) {
        AdaptiveBits flags = new AdaptiveBits(2, 255);
        for (int y = 0, last = 0; y < empty.length; y++) {
            last = flags.code(header, last, empty[y] ? 1 : 0);
            empty[y] = last == 1;
        }
    }

    /** Moves down. */
    public void begin() {
        repeatEnds(levels);
        repeatEnds(numbers);
        remember(errors, numbers);
        System.arraycopy(errors, STRIPS, shifted, 0, errors.length - STRIPS);
        addErrors(outlooks, errors, shifted);
        System.arraycopy(levels, 0, above, 0, levels.length);
        System.arraycopy(levels, STRIPS, shifted, 0, levels.length - STRIPS);
        addChanges(outlooks, levels, shifted);
        System.arraycopy(levels, 0, shifted, STRIPS, levels.length - STRIPS);
        addChanges(outlooks, levels, shifted);
        findHoles(spare, numbers);
        System.arraycopy(spare, STRIPS, shifted, 0, spare.length - STRIPS);
        finish(outlooks, spare, shifted);
    }

    /** What lies to the left of a strip counts as a pixel that was predicted exactly. */
    public static void clearMargins(int[] numbers) {
        Arrays.fill(numbers, 0, STRIPS, 1);
        Arrays.fill(numbers, numbers.length - STRIPS, numbers.length, 1);
    }

    /** Passes over a row that has only holes. */
    public void skip() {
        Arrays.fill(numbers, 0);
    }

    private static void repeatEnds(int[] row) {
        System.arraycopy(row, STRIPS, row, 0, STRIPS);
        System.arraycopy(row, row.length - 2 * STRIPS, row, row.length - STRIPS, STRIPS);
    }

    private static void remember(int[] errors, int[] numbers) {
        for (int i = 0; i < errors.length; i++) {
            errors[i] += (numbers[i] - 1 - (errors[i] >> 1) - (errors[i] & 1)) & (-numbers[i] >> 31);
        }
    }

    private static void addErrors(int[] outlooks, int[] north, int[] northEast) {
        for (int i = 0; i < outlooks.length; i++) {
            outlooks[i] = 2 + north[i] + (northEast[i] >> 1);
        }
    }

    private static void addChanges(int[] outlooks, int[] levels, int[] others) {
        for (int i = 0; i < outlooks.length; i++) {
            outlooks[i] += Math.abs(levels[i] - others[i]) << 1;
        }
    }

    private static void findHoles(int[] holes, int[] numbers) {
        for (int i = 0; i < holes.length; i++) {
            holes[i] = (numbers[i] - 1) >>> 31;
        }
    }

    private static void finish(int[] outlooks, int[] northHoles, int[] northEastHoles) {
        for (int i = 0; i < outlooks.length; i++) {
            outlooks[i] = ((outlooks[i] * outlooks[i]) << 2) + (northHoles[i] << 1) + northEastHoles[i];
        }
    }
}
