package org.intarsia.coder.fast.search;

import static org.intarsia.coder.fast.LinearFilters.BLOCK_BITS;
import static org.intarsia.coder.fast.LinearFilters.WEIGHT_BITS;

import java.util.Arrays;
import org.intarsia.coder.fast.LinearFilters;
import org.intarsia.coder.fast.ShiftedRows;
import org.intarsia.coder.ranks.Ranks;
import org.intarsia.entropy.Logarithm;
import org.intarsia.picture.Interruption;

/** Gives each block of a tile the class whose filters suit it. */
final class BlockClassifier {
    private static final int SIDE = 1 << BLOCK_BITS;

    /** About what it saves, in bits, to take the class of the block above or to the left. */
    private static final float BITS_FOR_CHANGE = 3;

    /** Errors well below one rank cost no fewer bits than this would. */
    private static final float LEAST_ERROR = 0.25f * (1 << WEIGHT_BITS);

    private final Ranks ranks;
    private final LinearFilters filters;
    private final ShiftedRows[] rows;
    private final int[] errors;

    /** The sizes of the errors in this row of blocks, by class, channel and column. */
    private final int[][][] totals;

    BlockClassifier(Ranks ranks, LinearFilters filters) {
        this.ranks = ranks;
        this.filters = filters;
        rows = new ShiftedRows[ranks.channels()];
        Arrays.setAll(rows, channel -> new ShiftedRows(ranks.width(), ShiftedRows.REACH));
        errors = new int[ranks.width()];
        totals = new int[filters.weights.length][ranks.channels()][ranks.width()];
    }

    /** A start without filters: equal shares by contrast, each split by the direction in which the block varies. */
    void guess() {
        int count = filters.classes.length;
        int directions = filters.weights.length >= 8 ? 4 : filters.weights.length >= 4 ? 2 : 1;
        long[] order = new long[count];
        for (int block = 0; block < count; block++) {
            int[] changes = changesIn(block);
            int calmest = 0;
            for (int direction = 1; direction < directions; direction++) {
                calmest = changes[direction] < changes[calmest] ? direction : calmest;
            }
            filters.classes[block] = (byte) calmest;
            order[block] = (long) (changes[0] + changes[1]) << Integer.SIZE | block;
        }
        Arrays.sort(order);
        for (int place = 0; place < count; place++) {
            int block = (int) order[place];
            int share = (int) ((long) place * filters.weights.length / count) / directions * directions;
            filters.classes[block] = (byte) Math.min(filters.weights.length - 1, share + filters.classes[block]);
        }
    }

    /** Across, down, and along the two diagonals, whose longer steps are allowed for. */
    private int[] changesIn(int block) {
        int[] plane = ranks.planes()[0];
        int width = ranks.width();
        int left = block % filters.columns * SIDE;
        int top = block / filters.columns * SIDE;
        int[] changes = new int[4];
        for (int y = top + 1; y < Math.min(top + SIDE, ranks.height()); y += 2) {
            for (int i = y * width + left + 1; i < y * width + Math.min(left + SIDE, width); i++) {
                changes[0] += 5 * Math.abs(plane[i] - plane[i - 1]);
                changes[1] += 5 * Math.abs(plane[i] - plane[i - width]);
                changes[2] += 4 * Math.abs(plane[i] - plane[i - width - 1]);
                changes[3] += 4 * Math.abs(plane[i - 1] - plane[i - width]);
            }
        }
        return changes;
    }

    /** Tries every class on one row in so many. */
    void choose(int rowStep) {
        int measured = 0;
        for (int y = 0; y < ranks.height(); y++) {
            Interruption.check();
            for (int channel = 0; channel < rows.length; channel++) {
                rows[channel].moveDown();
                System.arraycopy(ranks.planes()[channel], y * errors.length, rows[channel].at(0, 0), 0, errors.length);
                rows[channel].spread();
            }
            if (y >= ShiftedRows.REACH && y % rowStep == 0) {
                measureRow();
                measured++;
            }
            if (measured > 0 && ((y + 1) % SIDE == 0 || y + 1 == ranks.height())) {
                chooseInRow(y / SIDE * filters.columns, measured);
                measured = 0;
            }
        }
    }

    private void measureRow() {
        for (int channel = 0; channel < rows.length; channel++) {
            int[][] taps = new int[filters.tapCount(channel)][];
            for (int tap = 0; tap < taps.length; tap++) {
                taps[tap] = rows[channel - filters.back(tap)].at(filters.right(tap), filters.up(tap));
            }
            for (int chosen = 0; chosen < totals.length; chosen++) {
                int[] filter = filters.weights[chosen][channel];
                Arrays.fill(errors, 0);
                for (int tap = 0; tap < taps.length; tap += 2) {
                    ShiftedRows.addScaled(errors, taps[tap], filter[tap], taps[tap + 1], filter[tap + 1]);
                }
                addSizes(totals[chosen][channel], errors, rows[channel].at(0, 0));
            }
        }
    }

    private static void addSizes(int[] totals, int[] predictions, int[] actual) {
        for (int x = 0; x < totals.length; x++) {
            totals[x] += Math.abs(predictions[x] - (actual[x] << WEIGHT_BITS));
        }
    }

    private void chooseInRow(int first, int measured) {
        for (int column = 0; column < filters.columns; column++) {
            int block = first + column;
            int left = block > 0 ? filters.classes[block - 1] : 0;
            int above = first > 0 ? filters.classes[block - filters.columns] : left;
            float least = Float.MAX_VALUE;
            for (int chosen = 0; chosen < totals.length; chosen++) {
                float bits = bits(totals[chosen], column, measured);
                bits += chosen == left || chosen == above ? 0 : BITS_FOR_CHANGE;
                if (bits < least) {
                    least = bits;
                    filters.classes[block] = (byte) chosen;
                }
            }
        }
    }

    /** The block's bits, give or take a constant. It clears the block's totals. */
    private float bits(int[][] channels, int column, int measured) {
        double product = 1;
        for (int[] sizes : channels) {
            long sum = 0;
            for (int x = column * SIDE; x < Math.min(sizes.length, (column + 1) * SIDE); x++) {
                sum += Integer.toUnsignedLong(sizes[x]);
                sizes[x] = 0;
            }
            product *= LEAST_ERROR + sum / (double) (measured * SIDE);
        }
        return SIDE * SIDE * (float) Logarithm.log2(product);
    }
}
