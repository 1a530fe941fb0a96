package org.intarsia.coder.block.search.look;

import org.intarsia.coder.block.plane.StepMap;
import org.intarsia.coder.block.search.Costs;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;

/**
 * For each cell of a tuned plane, the bits that a unit of squared error is worth.
 *
 * @param fine at high frequencies
 * @param coarse at low ones
 * @param bits what the cell is expected to take
 * @param rounding the price of a squared step, against the plain coder's; a higher one drops fewer small levels
 */
public record ErrorPrices(CellGrid grid, float[] fine, float[] coarse, float[] bits, float rounding) {
    private static final int LOG_SQUARE = 5;

    /** A step that is an octave from the one that suits the price wastes about this share of the bits. */
    private static final double WASTE = 0.25;

    /** Writes the steps that suit these prices, as closely as is worth the map's own bits. */
    public StepMap writeSteps(BitCoder coder, int width, int height) {
        int shift = LOG_SQUARE - CellGrid.LOG_SIDE;
        int columns = ((grid.columns() - 1) >> shift) + 1;
        double[] sums = new double[columns * (((grid.rows() - 1) >> shift) + 1)];
        double[] stakes = new double[sums.length];
        for (int y = 0, i = 0; y < grid.rows(); y++) {
            for (int x = 0; x < grid.columns(); x++, i++) {
                int square = (y >> shift) * columns + (x >> shift);
                sums[square] += bits[i] * Math.sqrt(fine[i] * coarse[i]);
                stakes[square] += bits[i];
            }
        }
        return StepMap.code(coder, width, height, LOG_SQUARE, (square, predicted, model, context) -> {
            double octaves =
                    -Visibility.log2((float) (sums[square] / stakes[square] * Costs.ERROR_PER_BIT / rounding)) / 2;
            // All later squares follow the first.
            double stake = square == 0 ? stakes[square] * Math.sqrt(sums.length) : stakes[square];
            return cheapest(octaves * StepMap.OFFSETS_PER_OCTAVE, stake, predicted, model, context);
        });
    }

    private static int cheapest(double ideal, double stake, int predicted, IntegerModel model, int context) {
        int nearest = (int) Math.max(-StepMap.MAX_OFFSET, Math.min(StepMap.MAX_OFFSET, Math.round(ideal)));
        int best = predicted;
        double least = Double.POSITIVE_INFINITY;
        for (int offset = Math.min(predicted, nearest); offset <= Math.max(predicted, nearest); offset++) {
            double miss = (offset - ideal) / StepMap.OFFSETS_PER_OCTAVE;
            double cost = model.cost(context, Math.abs(offset - predicted))
                    + (offset == predicted ? 0 : 1)
                    + WASTE * stake * miss * miss;
            if (cost < least) {
                least = cost;
                best = offset;
            }
        }
        return best;
    }
}
