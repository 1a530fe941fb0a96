package org.intarsia.coder.quick;

import org.intarsia.picture.Interruption;

/**
 * Codes a plane by the median prediction of Weinberger, Seroussi and Sapiro's LOCO-I, with a table for each level of
 * local activity. Where zeros are holes, a hole is a number of its own and a neighbour stands in for it in predictions.
 */
public final class PlaneScan {
    private static final int LEVELS = 20;
    private static final int HOLE_PATTERNS = 8;
    private static final int HOLE = 0;

    private final TokenCoder tokens;
    private final int width;
    private final int bits;
    private final boolean holes;

    // Rows with one more place at each end. The sizes of the errors are overwritten in place, row after row.
    private int[] above;
    private int[] row;
    private final int[] errors;
    private final byte[] isHole;

    public PlaneScan(TokenCoder tokens, int width, int bits, boolean holes) {
        this.tokens = tokens;
        this.width = width;
        this.bits = bits;
        this.holes = holes;
        above = new int[width + 2];
        row = new int[width + 2];
        errors = new int[width + 2];
        isHole = new byte[width + 2];
    }

    public static int contexts(boolean holes) {
        return holes ? HOLE_PATTERNS * LEVELS : LEVELS;
    }

    /** Codes the plane in place. */
    public void code(int[] plane) {
        for (int start = 0; start < plane.length; start += width) {
            Interruption.check();
            int[] older = above;
            above = row;
            row = older;
            above[0] = above[1];
            above[width + 1] = above[width];
            if (holes) {
                codeRowWithHoles(plane, start - 1);
            } else {
                codeRow(plane, start - 1);
            }
        }
    }

    private void codeRow(int[] plane, int offset) {
        int west = above[0];
        int error = 0;
        for (int x = 1; x <= width; x++) {
            int predicted = median(west, above[x], above[x - 1]);
            error = tokens.code(level(x, west, error), folded(plane[offset + x] - predicted));
            west = unfolded(error, predicted);
            errors[x] = error;
            row[x] = west;
            plane[offset + x] = west;
        }
    }

    private void codeRowWithHoles(int[] plane, int offset) {
        int west = above[0];
        int error = 0;
        int westIsHole = 0;
        for (int x = 1; x <= width; x++) {
            int predicted = median(west, above[x], above[x - 1]);
            int pattern = westIsHole << 2 | isHole[x] << 1 | isHole[x + 1];
            int sample = plane[offset + x];
            int number = tokens.code(
                    pattern * LEVELS + level(x, west, error), sample == 0 ? HOLE : 1 + folded(sample - predicted));
            if (number == HOLE) {
                west = westIsHole == 1 && isHole[x] == 0 ? above[x] : west;
                westIsHole = 1;
            } else {
                error = number - 1;
                west = unfolded(error, predicted);
                westIsHole = 0;
                plane[offset + x] = west;
            }
            errors[x] = error;
            row[x] = west;
            isHole[x] = (byte) westIsHole;
        }
    }

    /** Two levels for each doubling. */
    private int level(int x, int west, int westError) {
        int gradients = Math.abs(west - above[x - 1]) + Math.abs(above[x] - above[x + 1]);
        int activity = 2 + westError + errors[x] + (errors[x + 1] >> 1) + gradients;
        int shift = Integer.SIZE - 2 - Integer.numberOfLeadingZeros(activity);
        return Math.min(LEVELS - 1, 2 * shift + (activity >> shift & 1));
    }

    /** The sum of the three less the greatest and the least, by arithmetic, since branches here cannot be foreseen. */
    private static int median(int west, int north, int northWest) {
        int difference = west - north;
        int least = north + (difference & difference >> 31);
        int most = west + north - least;
        int under = northWest - least;
        int over = most - northWest;
        return west + north - northWest + (under & under >> 31) - (over & over >> 31);
    }

    /** An error modulo the range of the samples, in the order 0, -1, 1, -2. */
    private int folded(int error) {
        int wrapped = error << -bits >> -bits;
        return wrapped << 1 ^ wrapped >> 31;
    }

    private int unfolded(int number, int predicted) {
        return (predicted + (number >> 1 ^ -(number & 1))) & -1 >>> -bits;
    }
}
