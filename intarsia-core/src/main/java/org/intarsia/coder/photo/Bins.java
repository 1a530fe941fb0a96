package org.intarsia.coder.photo;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;

/** Lays a bell over the ranks near a forecast. Its first and last symbols are the tails, and the others equal bins. */
final class Bins {
    private final StudentTables tables;
    private final int ranks;
    private final IntegerModel tails = new IntegerModel(1);
    private float[] bell = {};
    private int spreadClass;
    private int fraction;
    private int width;

    /** Where symbol 0 would start if it were a bin. */
    private long origin;

    Bins(StudentTables tables, int ranks) {
        this.tables = tables;
        this.ranks = ranks;
    }

    void layOut(double centre, float spread) {
        long middle = (long) (centre + 0.5);
        double place = centre + 0.5 - middle;
        float inBins = spread;
        width = 1;
        if (spread >= tables.widest()) {
            width = (int) (Math.min(spread, ranks) / tables.widest()) + 1;
            inBins = Math.min(spread, ranks) / width;
            place = (place + (width >> 1)) / width;
            middle -= width >> 1;
        }
        spreadClass = StudentTables.classOf(inBins);
        fraction = (int) (place * StudentTables.FRACTIONS);
        bell = tables.get(spreadClass, fraction);
        origin = middle - (long) (bell.length >> 1) * width;
    }

    float[] bell() {
        return bell;
    }

    int spreadClass() {
        return spreadClass;
    }

    int fraction() {
        return fraction;
    }

    /** Whether each bin is a single rank. */
    boolean isFine() {
        return width == 1;
    }

    int origin() {
        return (int) origin;
    }

    int symbolOf(int rank) {
        int bin = (int) (width == 1 ? rank - origin : (rank - origin) / width);
        return Math.max(0, Math.min(bell.length - 1, bin));
    }

    /** Codes which of a symbol's ranks it is. */
    int codeWithin(BitCoder coder, int symbol, int rank) {
        long from = origin + (long) symbol * width;
        if (symbol == 0) {
            from -= (long) width * tails.code(coder, 0, (int) ((from + width - 1 - rank) / width));
        } else if (symbol == bell.length - 1) {
            from += (long) width * tails.code(coder, 0, (int) ((rank - from) / width));
        }
        int low = (int) Math.max(0, Math.min(ranks - 1, from));
        if (width == 1) {
            return low;
        }
        return low + coder.codeUniform(rank - low, (int) Math.max(1, Math.min(ranks, from + width) - low));
    }
}
