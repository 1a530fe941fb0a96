package org.intarsia.segment.morphology;

import org.intarsia.picture.Interruption;

/**
 * The maximum under a sliding window in three comparisons, after van Herk, Gil and Werman. A line is cut into blocks
 * as long as the window, so that any window is the end of one block and the beginning of the next.
 */
final class RunningMaximum {
    private RunningMaximum() {}

    /** The window reaches so many pixels before and after its own, both across and down. */
    static int[] over(GreyImage relief, int before, int after) {
        int width = relief.width();
        int height = relief.height();
        int[] result = new int[width * height];
        int[] spare = new int[width * height];
        down(relief.levels(), result, spare, width, before, after);
        int[] row = new int[width];
        int[] maxima = new int[width];
        for (int y = 0; y < height; y++) {
            Interruption.check();
            System.arraycopy(result, y * width, row, 0, width);
            down(row, maxima, spare, 1, before, after);
            System.arraycopy(maxima, 0, result, y * width, width);
        }
        return result;
    }

    /** Filters all columns at once, which reads memory in order. */
    private static void down(int[] source, int[] result, int[] toBlockEnd, int width, int before, int after) {
        int side = before + after + 1;
        int height = source.length / width;
        int block = side * width;
        for (int start = 0; start < source.length; start += block) {
            int end = Math.min(source.length, start + block);
            System.arraycopy(source, start, result, start, width);
            for (int i = start + width; i < end; i++) {
                result[i] = Math.max(source[i], result[i - width]);
            }
            System.arraycopy(source, end - width, toBlockEnd, end - width, width);
            for (int i = end - width - 1; i >= start; i--) {
                toBlockEnd[i] = Math.max(source[i], toBlockEnd[i + width]);
            }
        }
        int lastBlock = (height - 1) / side * side;
        for (int y = 0; y < height; y++) {
            int first = Math.max(0, y - before);
            int last = Math.min(height - 1, y + after);
            // A clipped window may lie within one block, and then needs only one of the two parts.
            boolean hasTail = first > 0;
            boolean hasHead = !hasTail || first < lastBlock;
            for (int x = 0; x < width; x++) {
                int tail = hasTail ? toBlockEnd[first * width + x] : Integer.MIN_VALUE;
                result[y * width + x] = hasHead ? Math.max(tail, result[last * width + x]) : tail;
            }
        }
    }
}
