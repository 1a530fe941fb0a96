package org.intarsia.coder.depth;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;
import org.intarsia.picture.Layout;

/**
 * The sample that each level stands for, in rising order, and that of the holes.
 *
 * @param hole {@link #NO_HOLES} if there are none
 */
public record LevelTable(int[] values, int hole) {
    public static final int NO_HOLES = -1;
    public static final LevelTable UNKNOWN = new LevelTable(new int[0], NO_HOLES);

    private static final int GAP_CLASSES = 6;

    /** Writes this table and returns its like, or returns the one that it reads. */
    public LevelTable code(BitCoder coder, Layout layout) {
        int codedHole =
                coder.codeBits(hole == NO_HOLES ? 0 : 1, 1) == 1 ? coder.codeBits(hole, layout.bits()) : NO_HOLES;
        int[] coded = new int[1 + coder.codeBits(values.length - 1, layout.bits())];
        IntegerModel changes = new IntegerModel(GAP_CLASSES * GAP_CLASSES);
        coded[0] = coder.codeBits(valueAt(0), layout.bits());
        int gap = 1;
        int change = 0;
        for (int level = 1; level < coded.length; level++) {
            int context = gapClass(gap - 1) * GAP_CLASSES + gapClass(Math.abs(change));
            change = changes.codeSigned(coder, context, valueAt(level) - valueAt(level - 1) - gap);
            require(
                    change > -gap && change <= layout.maxValue() - coded[level - 1] - gap,
                    "a depth level is out of range");
            gap += change;
            coded[level] = coded[level - 1] + gap;
        }
        return new LevelTable(coded, codedHole);
    }

    private int valueAt(int level) {
        return level < values.length ? values[level] : 0;
    }

    private static int gapClass(int size) {
        return Math.min(GAP_CLASSES - 1, RoughLog.octave(size));
    }
}
