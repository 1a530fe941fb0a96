package org.intarsia.imageio.png;

import java.util.Arrays;
import org.intarsia.IntarsiaException;

/** PNG's row filters. A row and the one above it lie in one array, {@code stride} bytes apart. */
final class Filters {
    static final int NONE = 0;
    static final int SUB = 1;
    static final int UP = 2;
    static final int AVERAGE = 3;
    static final int PAETH = 4;

    /** As long as the stretches that Paeth rows are examined in. */
    private static final byte[] ZEROS = new byte[32];

    private Filters() {}

    /** Restores, in place, the row that follows the filter byte at {@code at}. */
    static void undo(byte[] rows, int at, int stride, int pixelBytes) throws IntarsiaException {
        int start = at + 1;
        int end = at + stride;
        switch (rows[at]) {
            case NONE -> {}
            case SUB -> addEarlier(rows, start + pixelBytes, end, pixelBytes);
            case UP -> addEarlier(rows, start, end, stride);
            case AVERAGE -> undoAverage(rows, start, end, stride, pixelBytes);
            case PAETH -> undoPaeth(rows, start, end, stride, pixelBytes);
            default -> throw new IntarsiaException("the PNG has a row with an unknown filter");
        }
    }

    /** Writes the filter byte and the filtered row to {@code target}; the filter is NONE, UP or PAETH. */
    static void apply(int filter, byte[] row, byte[] above, int pixelBytes, byte[] target) {
        target[0] = (byte) filter;
        if (filter == NONE) {
            System.arraycopy(row, 0, target, 1, row.length);
            return;
        }
        int plain = filter == UP ? row.length : pixelBytes;
        for (int i = 0; i < plain; i++) {
            target[i + 1] = (byte) (row[i] - above[i]);
        }
        for (int i = plain; i < row.length; i++) {
            target[i + 1] =
                    (byte) (row[i] - paeth(row[i - pixelBytes] & 0xFF, above[i] & 0xFF, above[i - pixelBytes] & 0xFF));
        }
    }

    private static void addEarlier(byte[] rows, int start, int end, int distance) {
        for (int i = start; i < end; i++) {
            rows[i] += rows[i - distance];
        }
    }

    private static void undoAverage(byte[] rows, int start, int end, int stride, int pixelBytes) {
        for (int i = start; i < start + pixelBytes; i++) {
            rows[i] += (byte) ((rows[i - stride] & 0xFF) >> 1);
        }
        for (int i = start + pixelBytes; i < end; i++) {
            rows[i] += (byte) (((rows[i - pixelBytes] & 0xFF) + (rows[i - stride] & 0xFF)) >> 1);
        }
    }

    /** Once a pixel equals the one above, zero residuals go on repeating that row; masks are mostly such stretches. */
    private static void undoPaeth(byte[] rows, int start, int end, int stride, int pixelBytes) {
        addEarlier(rows, start, start + pixelBytes, stride);
        for (int from = start + pixelBytes; from < end; from += ZEROS.length) {
            int to = Math.min(end, from + ZEROS.length);
            if (Arrays.equals(rows, from, to, ZEROS, 0, to - from)
                    && Arrays.equals(rows, from - pixelBytes, from, rows, from - pixelBytes - stride, from - stride)) {
                System.arraycopy(rows, from - stride, rows, from, to - from);
            } else {
                addPaeth(rows, from, to, stride, pixelBytes);
            }
        }
    }

    private static void addPaeth(byte[] rows, int start, int end, int stride, int pixelBytes) {
        for (int i = start; i < end; i++) {
            rows[i] += (byte)
                    paeth(rows[i - pixelBytes] & 0xFF, rows[i - stride] & 0xFF, rows[i - stride - pixelBytes] & 0xFF);
        }
    }

    /** Chosen with masks, since on a photograph a branch here is mispredicted half the time. */
    private static int paeth(int left, int above, int corner) {
        int offLeft = Math.abs(above - corner);
        int offAbove = Math.abs(left - corner);
        int offCorner = Math.abs(left + above - 2 * corner);
        int best = left ^ ((left ^ above) & ((offAbove - offLeft) >> 31));
        return best ^ ((best ^ corner) & ((offCorner - Math.min(offLeft, offAbove)) >> 31));
    }
}
