package org.intarsia.contour.crack;

import java.util.Arrays;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;

/** The lines between rows, or between columns, on which any crack lies, with the frame's two first and last. */
public record GridLines(int[] places) {
    private static final int LONGEST_GAP = 32;
    private static final int LEAST_GAPS = 8;
    private static final double LEAST_REGULAR_SHARE = 0.85;
    private static final double LEAST_MEAN_GAP = 1.2;
    private static final int MEMORY = 255;
    private static final int RELATIONS = 4;
    private static final int CHANGES = 3;

    /** Every line from 0 to {@code size}. */
    public static GridLines all(int size) {
        int[] places = new int[size + 1];
        Arrays.setAll(places, place -> place);
        return new GridLines(places);
    }

    public static GridLines of(boolean[] used) {
        int[] places = new int[used.length];
        int count = 0;
        for (int place = 0; place < used.length; place++) {
            if (used[place]) {
                places[count++] = place;
            }
        }
        return new GridLines(Arrays.copyOf(places, count));
    }

    /** The pixels along this axis once every run of equal rows or columns is one. */
    public int cells() {
        return places.length - 1;
    }

    /** Whether the gaps are nearly all of two neighbouring sizes, as scaling up leaves them. */
    public boolean looksScaled() {
        int[] gaps = new int[LONGEST_GAP + 1];
        for (int line = 1; line < places.length; line++) {
            gaps[Math.min(LONGEST_GAP, places[line] - places[line - 1])]++;
        }
        for (int gap = 1; gap + 1 < LONGEST_GAP; gap++) {
            int regular = gaps[gap] + gaps[gap + 1];
            if (regular >= Math.max(LEAST_GAPS, LEAST_REGULAR_SHARE * cells())
                    && gap + (double) gaps[gap + 1] / regular >= LEAST_MEAN_GAP) {
                return true;
            }
        }
        return false;
    }

    /** Codes which of the lines from 0 to {@code size} are used; a decoder passes only the frame's. */
    public GridLines code(BitCoder coder, int size) {
        boolean[] used = new boolean[size + 1];
        for (int place : places) {
            used[place] = true;
        }
        AdaptiveBits bits = new AdaptiveBits(RELATIONS * CHANGES * CHANGES, MEMORY);
        int gap = 0;
        int lastGap = 0;
        int changes = 0;
        for (int place = 1; place < size; place++) {
            int relation = Math.max(0, Math.min(RELATIONS - 1, ++gap - lastGap + 2));
            used[place] = bits.code(coder, changes * RELATIONS + relation, used[place] ? 1 : 0) == 1;
            if (used[place]) {
                changes = changes % CHANGES * CHANGES + Integer.signum(gap - lastGap) + 1;
                lastGap = gap;
                gap = 0;
            }
        }
        return of(used);
    }
}
