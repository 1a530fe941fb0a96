package org.intarsia.coder.block.search;

import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockPiece;
import org.intarsia.coder.block.plane.FrequencyWeights;
import org.intarsia.coder.block.plane.TransformType;
import org.intarsia.coder.block.search.look.ErrorPrices;
import org.jspecify.annotations.Nullable;

/** Puts a tuned piece's spectra in units of each coefficient's own step, and prices the error of each. */
final class WeightedSpectrum {
    /** At this frequency an error is half fine and half coarse. */
    private static final float CROSSOVER = 0.2f;

    /**
     * A quantiser drops small coefficients, and lost texture looks worse than error of the same energy. So fine luma is
     * aimed up to this many steps further from zero.
     */
    private static final float KEPT_ENERGY = 0.2f;

    /** For each coefficient, 1 over its step, and the share of its error that is fine. */
    private record Table(float[] inverseSteps, float[] fineShares) {}

    private static final @Nullable Table[] TABLES = new Table[FrequencyWeights.count()];

    private final BlockPiece piece;
    private final ErrorPrices map;
    private final float[] terms = new float[Block.MAX_AREA];
    private float fine;
    private float coarse;

    WeightedSpectrum(BlockPiece piece, ErrorPrices map) {
        this.piece = piece;
        this.map = map;
    }

    /** Starts on a new piece. */
    void begin() {
        fine = map.grid().mean(map.fine(), piece.box);
        coarse = piece.canvas.earlier.isEmpty() ? map.grid().mean(map.coarse(), piece.box) : fine;
    }

    /** Divides a spectrum by its steps, fills the prices, and returns the cost of leaving all of it out. */
    double weigh(TransformType type, float[] spectrum, float[] prices) {
        Table table = table(piece.canvas.earlier.size(), piece.box, type);
        float[] inverseSteps = table.inverseSteps();
        float[] fineShares = table.fineShares();
        float[] costs = terms;
        float inverseScale = 1 / piece.scale;
        float base = coarse * piece.scale * piece.scale;
        float extra = fine * piece.scale * piece.scale - base;
        float boost = piece.canvas.earlier.isEmpty() ? KEPT_ENERGY / 2 : 0;
        for (int i = 0; i < inverseSteps.length; i++) {
            float value = spectrum[i] * inverseSteps[i] * inverseScale;
            // Twice the value clipped to one step, in a form that vectorises.
            value += boost * fineShares[i] * (Math.abs(value + 1) - Math.abs(value - 1));
            float price = base + extra * fineShares[i];
            spectrum[i] = value;
            prices[i] = price;
            costs[i] = value * value * price;
        }
        double sum = 0;
        for (int i = 0; i < inverseSteps.length; i += 4) {
            sum += (costs[i] + costs[i + 1]) + (costs[i + 2] + costs[i + 3]);
        }
        return sum;
    }

    private static Table table(int plane, Block box, TransformType type) {
        int index = FrequencyWeights.index(plane, box, type);
        Table table = TABLES[index];
        if (table == null) {
            table = make(FrequencyWeights.of(plane, box, type));
            TABLES[index] = table;
        }
        return table;
    }

    /** The arrays are full before the record is made, so that other threads may find it without a lock. */
    private static Table make(FrequencyWeights weights) {
        float[] inverseSteps = new float[weights.steps.length];
        float[] fineShares = new float[inverseSteps.length];
        for (int i = 0; i < inverseSteps.length; i++) {
            float square = weights.frequencies[i] * weights.frequencies[i];
            inverseSteps[i] = 1 / weights.steps[i];
            fineShares[i] = square / (square + CROSSOVER * CROSSOVER);
        }
        return new Table(inverseSteps, fineShares);
    }
}
