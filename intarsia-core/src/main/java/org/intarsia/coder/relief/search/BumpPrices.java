package org.intarsia.coder.relief.search;

import static org.intarsia.entropy.Logarithm.log2;

import org.intarsia.coder.relief.BumpShape;
import org.intarsia.coder.relief.BumpSyntax;

/** What a bump is expected to cost, in squared error: the more there are of a shape, the cheaper the place of each. */
final class BumpPrices {
    private static final double HEIGHT_BITS = 2.5;
    private static final double BITS_PER_DOUBLING = 1.5;

    /** Before any is found, each shape is priced as if it had this many. */
    private static final double EXPECTED = 3;

    private final int[] places = new int[BumpShape.ALL.size()];
    private final int[] counts = new int[BumpShape.ALL.size()];
    private final double lambda;
    private int room;

    BumpPrices(int width, int height, double lambda) {
        this.lambda = lambda;
        this.room = width * height / BumpSyntax.PIXELS_PER_BUMP;
        BumpShape.ALL.forEach(shape -> places[shape.index()] = shape.places(width, height));
    }

    double of(BumpShape shape, int height) {
        if (height == 0) {
            return 0;
        }
        double rarity = 1 + places[shape.index()] / (counts[shape.index()] + EXPECTED);
        return lambda * (HEIGHT_BITS + log2(rarity) + BITS_PER_DOUBLING * log2(Math.abs(height)));
    }

    void count(BumpShape shape, int change) {
        counts[shape.index()] += change;
        room -= change;
    }

    boolean hasRoom() {
        return room > 0;
    }
}
