package org.intarsia.exact.screen;

import org.intarsia.entropy.BitCoder;
import org.intarsia.exact.ranks.Meter;
import org.intarsia.exact.ranks.RankedCoder;
import org.intarsia.exact.ranks.Ranks;

/** A tile as its levels, then its ranks under the {@link ScreenModel}. */
public final class ScreenCoder extends RankedCoder {
    @Override
    protected void codeRanks(BitCoder coder, Ranks ranks, int effort, Meter meter) {
        ScreenModel.code(coder, ranks, effort, meter);
    }
}
