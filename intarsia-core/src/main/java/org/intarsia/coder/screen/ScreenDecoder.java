package org.intarsia.coder.screen;

import org.intarsia.coder.ranks.BitMeter;
import org.intarsia.coder.ranks.RankedDecoder;
import org.intarsia.coder.ranks.Ranks;
import org.intarsia.entropy.BitCoder;

/** Reads a tile as its levels, then its ranks under the {@link ScreenModel}. */
public final class ScreenDecoder extends RankedDecoder {
    @Override
    public void readRanks(BitCoder coder, Ranks ranks, BitMeter meter) {
        ScreenModel.code(coder, ranks, /* effort= */ 0, meter);
    }
}
