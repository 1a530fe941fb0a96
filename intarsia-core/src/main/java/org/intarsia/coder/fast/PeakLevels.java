package org.intarsia.coder.fast;

import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;

/**
 * The levels that are much commoner than those beside them. A sensor's frame has them once it is resampled: they are
 * what the sensor measured, and the others lie between.
 */
public final class PeakLevels {
    /** Whether the tile lists any. */
    public final boolean present;

    /** For each level, the nearest peak at or below it and the nearest above it; or else the first and the last level. */
    final char[] lower;

    final char[] upper;

    /** 1 for a peak. */
    final byte[] marks;

    /** Codes a mark for each level, in place. */
    public PeakLevels(BitCoder coder, byte[] marks) {
        int any = 0;
        for (byte mark : marks) {
            any |= mark;
        }
        present = coder.codeEven(any) == 1;
        this.marks = marks;
        lower = new char[present ? marks.length : 0];
        upper = new char[lower.length];
        AdaptiveBits bits = new AdaptiveBits(2, 255);
        int peak = 0;
        int lastGap = 0;
        for (int level = 0; level < lower.length; level++) {
            marks[level] = (byte) bits.code(coder, Math.abs(level - peak - lastGap) <= 1 ? 1 : 0, marks[level]);
            if (marks[level] == 1) {
                lastGap = level - peak;
                peak = level;
            }
            lower[level] = (char) peak;
        }
        peak = marks.length - 1;
        for (int level = upper.length - 1; level >= 0; level--) {
            upper[level] = (char) peak;
            peak = marks[level] == 1 ? level : peak;
        }
    }
}
