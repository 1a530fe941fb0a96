package org.intarsia.coder.floats;

import org.intarsia.coder.floats.alphabet.Binades;
import org.intarsia.coder.floats.alphabet.IndexPlane;
import org.intarsia.coder.floats.alphabet.LongModel;
import org.intarsia.coder.floats.alphabet.RawBits;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;

/** The quick code of indices: the residual of whichever fixed predictor did best at the three nearest pixels. */
final class SwitchedModel {
    private static final int PREDICTORS = 7;

    private final IndexPlane plane;
    private final LongModel residuals;
    private final long[] predictions = new long[PREDICTORS];

    /** Indices, with a margin of two on the left and one on the right; a marked pixel repeats a neighbour. */
    private long[] row;

    private long[] above;
    private long[] twoAbove;

    /** For each column, a byte for each predictor: the length of its residual at the column's latest pixel. */
    private final long[] lengths;

    SwitchedModel(BitCoder coder, RawBits raw, IndexPlane plane) {
        this.plane = plane;
        residuals = new LongModel(coder, raw, 3 * PREDICTORS);
        row = new long[plane.width() + 3];
        above = new long[row.length];
        twoAbove = new long[row.length];
        lengths = new long[row.length];
    }

    void code() {
        int width = plane.width();
        for (int y = 0; y < plane.height(); y++) {
            Interruption.check();
            row[0] = above[2];
            row[1] = above[2];
            lengths[1] = lengths[2];
            lengths[width + 2] = lengths[width + 1];
            codeRow(y * width - 2, width + 2);
            long[] spare = twoAbove;
            twoAbove = above;
            above = row;
            above[width + 2] = above[width + 1];
            row = spare;
        }
    }

    private void codeRow(int start, int end) {
        long[] indices = plane.indices();
        long first = plane.header().alphabet().first();
        long last = plane.header().alphabet().last();
        for (int x = 2; x < end; x++) {
            long west = row[x - 1];
            long north = above[x];
            if (plane.isMarked(start + x)) {
                boolean fromWest = x > 2 && !plane.isMarked(start + x - 1);
                row[x] = fromWest ? west : above[x + 1];
                lengths[x] = lengths[fromWest ? x - 1 : x + 1];
                continue;
            }
            predictions[0] = west + north - above[x - 1];
            predictions[1] = west;
            predictions[2] = north;
            predictions[3] = 2 * west - row[x - 2];
            predictions[4] = 2 * north - twoAbove[x];
            predictions[5] = west + ((north - west) >> 1) + ((above[x + 1] - above[x - 1]) >> 2);
            predictions[6] = north + 2 * (west - above[x - 1]) - (row[x - 2] - above[x - 2]);
            long sums = lengths[x - 1] + lengths[x] + lengths[x + 1];
            int least = Integer.MAX_VALUE;
            for (int p = 0; p < PREDICTORS; p++) {
                least = Math.min(least, ((int) (sums >>> (Byte.SIZE * p)) & 0xFF) * Byte.SIZE + p);
            }
            int best = least % Byte.SIZE;
            int sum = least / Byte.SIZE;
            long index = predictions[best];
            index += residuals.codeSigned(3 * best + sum % 3, sum / 3, indices[start + x] - index);
            BadDataException.require(index >= first && index <= last, "a float lies outside its alphabet");
            indices[start + x] = index;
            row[x] = index;
            long packed = 0;
            for (int p = 0; p < PREDICTORS; p++) {
                packed |= (long) Binades.bitLength(LongModel.fold(index - predictions[p])) << (Byte.SIZE * p);
            }
            lengths[x] = packed;
        }
    }
}
