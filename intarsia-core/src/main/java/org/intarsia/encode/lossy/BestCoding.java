package org.intarsia.encode.lossy;

import java.util.Objects;
import org.intarsia.region.Regions;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.LossyTile;
import org.jspecify.annotations.Nullable;

/** Keeps, of several codings of a tile, the one of least squared error + lambda * bits. */
final class BestCoding {
    private final LossyTile tile;
    private final double lambda;
    private @Nullable CodedTile best;
    private double least;

    BestCoding(LossyTile tile, double lambda) {
        this.tile = tile;
        this.lambda = lambda;
    }

    /** Returns the entry's cost. */
    double enter(CodedTile coded) {
        double cost = cost(coded);
        if (best == null || cost < least) {
            best = coded;
            least = cost;
        }
        return cost;
    }

    CodedTile winner() {
        return Objects.requireNonNull(best);
    }

    private double cost(CodedTile coded) {
        boolean[] holes = tile.guide().holes();
        Regions regions = tile.guide().regions();
        double[] importance = tile.importance();
        double cost = lambda * Byte.SIZE * coded.payload().length;
        for (int c = 0; c < tile.planes().channels(); c++) {
            int[] original = tile.planes().plane(c);
            int[] decoded = coded.decoded().plane(c);
            for (int i = 0; i < original.length; i++) {
                double error = holes != null && holes[i] ? 0 : original[i] - decoded[i];
                cost += error * error * (importance == null || regions == null ? 1 : importance[regions.ids()[i]]);
            }
        }
        return cost;
    }
}
