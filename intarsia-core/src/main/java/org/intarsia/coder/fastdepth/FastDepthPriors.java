package org.intarsia.coder.fastdepth;

import java.util.Map;
import org.intarsia.coder.fast.HoleMask;
import org.intarsia.coder.fast.LogOdds;

/**
 * What the models know when a tile begins. Coding changes the arrays, and fitting consists of keeping the changes.
 *
 * @param holes the odds of the {@link HoleMask}
 * @param odds those of the levels
 * @param rate how fast the odds learn
 */
public record FastDepthPriors(int[] holes, int[] odds, int[] filters, int rate) {
    private static final int RATE = HoleMask.RATE / 2;
    private static final String ODDS = "coder/fastdepth/levels.weights";
    private static final String FILTERS = "coder/fastdepth/filters.weights";

    /** Stored filter weights are multiples of 1/256. */
    private static final int FILTER_SHIFT = 8;

    private static final class Stored {
        static final int[] LEVEL_ODDS = LogOdds.read(ODDS, OddsSection.total(), LogOdds.STORED_SHIFT);
        static final int[] FILTER_WEIGHTS = LogOdds.read(FILTERS, LmsPredictor.WEIGHTS, FILTER_SHIFT);
    }

    public static FastDepthPriors zero() {
        return new FastDepthPriors(
                new int[HoleMask.WEIGHTS], new int[OddsSection.total()], new int[LmsPredictor.WEIGHTS], RATE);
    }

    /** A copy of the stored priors. */
    public static FastDepthPriors load() {
        return new FastDepthPriors(
                HoleMask.storedOdds(), Stored.LEVEL_ODDS.clone(), Stored.FILTER_WEIGHTS.clone(), RATE);
    }

    public FastDepthPriors withRate(int newRate) {
        return new FastDepthPriors(holes, odds, filters, newRate);
    }

    /** The weights as they are stored, by the paths of their resources. */
    public Map<String, byte[]> toResources() {
        return Map.of(
                HoleMask.PATH,
                LogOdds.write(holes, LogOdds.STORED_SHIFT),
                ODDS,
                LogOdds.write(odds, LogOdds.STORED_SHIFT),
                FILTERS,
                LogOdds.write(filters, FILTER_SHIFT));
    }
}
