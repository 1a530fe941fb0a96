package org.intarsia.coder.block.search;

import java.util.Arrays;
import org.intarsia.coder.block.ReducedDecoder;
import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.entropy.ByteSink;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CandidateHistory;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.transform.Resampler;

/** When bits are very dear, also tries the texture of a shrunken tile, which shows no blocks and has larger ones. */
public final class ReducedEncoder implements LossyEncoder {
    /** Shrinking is tried while it leaves the price of a bit above this, on a scale of 255. */
    private static final double LEAST_LAMBDA = 400;

    private static final int FACTORS_TRIED = 3;

    /** Coding leaves at least this share of the error that shrinking and enlarging alone make. */
    private static final double SHARPENED = 0.9;

    private final LossyTile tile;
    private final LossyEncoder fullSize;
    private final CandidateHistory[] records = new CandidateHistory[ReducedDecoder.MAX_HALVINGS + 1];
    private final double[] blurs = new double[records.length];

    /** The tile must have no guide. */
    public ReducedEncoder(LossyTile tile, LossyEncoder fullSize) {
        this.tile = tile;
        this.fullSize = fullSize;
        Arrays.setAll(records, halvings -> new CandidateHistory());
        Arrays.fill(blurs, -1);
    }

    @Override
    public CodedTile encode(double lambda) {
        double unit = tile.planes().layout().maxValue() / 255.0;
        int most = 0;
        while (most < ReducedDecoder.MAX_HALVINGS && lambda / (4 << (2 * most)) >= LEAST_LAMBDA * unit * unit) {
            most++;
        }
        CodedTile best = fullSize.encode(lambda);
        for (int halvings = most; halvings > Math.max(0, most - FACTORS_TRIED); halvings--) {
            double least = cost(best, lambda);
            if (!records[halvings].hasLostNear(lambda) && blur(halvings) * SHARPENED < least) {
                CodedTile reduced = encode(lambda, halvings);
                double cost = cost(reduced, lambda);
                records[halvings].note(lambda, cost / least);
                best = cost < least ? reduced : best;
            }
        }
        return best;
    }

    CodedTile encode(double lambda, int halvings) {
        int factor = 1 << halvings;
        Planes small = Resampler.shrink(tile.planes(), factor);
        TextureEncoder.Texture texture = new TextureEncoder(
                        small, BaseLayer.open(small.layout()), null, tile.settings())
                .encode(lambda / (factor * factor));
        ByteSink sink = new ByteSink();
        sink.writeByte(halvings);
        sink.write(texture.bytes());
        return new CodedTile(
                CoderId.REDUCED,
                sink.toArray(),
                Resampler.enlarge(texture.decoded(), factor, tile.planes().layout()));
    }

    /** The squared error of shrinking and enlarging alone, which rules out most tiles that have sharp contours. */
    private double blur(int halvings) {
        if (blurs[halvings] < 0) {
            Planes planes = tile.planes();
            int factor = 1 << halvings;
            blurs[halvings] = (double) Resampler.enlarge(Resampler.shrink(planes, factor), factor, planes.layout())
                    .squaredError(planes);
        }
        return blurs[halvings];
    }

    private double cost(CodedTile coded, double lambda) {
        return (double) coded.decoded().squaredError(tile.planes()) + lambda * Byte.SIZE * coded.payload().length;
    }
}
