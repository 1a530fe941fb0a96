package org.intarsia.exact.predict;

import org.intarsia.entropy.BitCoder;
import org.intarsia.exact.ranks.Meter;
import org.intarsia.exact.ranks.RankedDecoder;
import org.intarsia.exact.ranks.Ranks;

/** Reads a tile as its levels, then its ranks under the {@link PhotoModel}. */
public final class PhotoDecoder extends RankedDecoder {
    @Override
    protected void readRanks(BitCoder coder, Ranks ranks, Meter meter) {
        PhotoModel.code(coder, ranks, /* effort= */ 0, meter);
    }
}
