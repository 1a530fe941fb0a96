package org.intarsia.exact.predict;

import org.intarsia.entropy.BitCoder;
import org.intarsia.exact.ranks.Meter;
import org.intarsia.exact.ranks.RankedCoder;
import org.intarsia.exact.ranks.Ranks;

/** A tile as its levels, then its ranks under the {@link PhotoModel}. */
public final class PredictiveCoder extends RankedCoder {
    @Override
    protected void codeRanks(BitCoder coder, Ranks ranks, int effort, Meter meter) {
        PhotoModel.code(coder, ranks, effort, meter);
    }
}
