package org.intarsia.coder.basis;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;

/** Codes and prices a row of levels: its length, then each level in the light of those just before it. */
public final class CoefficientModel {
    /** The levels before the present one that give its context, the nearest two counting twice. */
    private static final int RECENT = 6;

    private static final int STRENGTHS = 8;
    private static final int PLACES = 4;
    private static final int LAST = STRENGTHS * PLACES;

    private final IntegerModel lengths = new IntegerModel(BasisPiece.SIZE_CLASSES);
    private final IntegerModel magnitudes = new IntegerModel(LAST + 1);

    /** The last level of a row is never 0. */
    int[] code(BitCoder coder, int[] known, int sizeClass) {
        int length = lengths.code(coder, sizeClass, known.length);
        require(length <= Functions.MOST, "a region has too many coefficients");
        int[] row = coder.isDecoding() ? new int[length] : known;
        for (int at = 0; at < length; at++) {
            int least = at == length - 1 ? 1 : 0;
            int context = least == 1 ? LAST : context(row, at);
            int magnitude = least + magnitudes.code(coder, context, Math.max(0, Math.abs(row[at]) - least));
            row[at] = magnitude != 0 && coder.codeBits(row[at] < 0 ? 1 : 0, 1) == 1 ? -magnitude : magnitude;
        }
        return row;
    }

    /** The bits of a level that follows the first {@code at} of a row, and is not its last. */
    public double ofLevel(int[] row, int at, int level) {
        return magnitudes.cost(context(row, at), Math.abs(level)) + (level == 0 ? 0 : 1);
    }

    public double ofRow(int[] row, int sizeClass) {
        double bits = lengths.cost(sizeClass, row.length);
        for (int at = 0; at < row.length - 1; at++) {
            bits += ofLevel(row, at, row[at]);
        }
        return row.length == 0 ? bits : bits + 1 + magnitudes.cost(LAST, Math.abs(row[row.length - 1]) - 1);
    }

    private static int context(int[] row, int at) {
        long strength = 0;
        for (int back = 1; back <= Math.min(at, RECENT); back++) {
            strength += Math.abs((long) row[at - back]) * (back <= 2 ? 2 : 1);
        }
        int place = at < 2 ? 0 : at < RECENT - 1 ? 1 : at < 2 * RECENT + 2 ? 2 : 3;
        return place * STRENGTHS + Math.min(STRENGTHS - 1, Long.SIZE - Long.numberOfLeadingZeros(strength));
    }
}
