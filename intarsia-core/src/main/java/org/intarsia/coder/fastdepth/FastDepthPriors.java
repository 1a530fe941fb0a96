package org.intarsia.coder.fastdepth;

import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.entropy.IntegerModel;
import org.intarsia.model.FittedTables;

/**
 * What the models know when a tile begins. Coding changes the arrays, and fitting consists of keeping the changes.
 *
 * @param full whether it is the full profile, or the light one
 * @param rate how fast the odds learn
 */
public record FastDepthPriors(boolean full, int[] odds, int[] filters, int rate) {
    private static final int LIGHT_RATE = 200;
    private static final int FULL_RATE = 190;

    /** Stored odds are multiples of an eighth of a bit, and stored filter weights of 1/256. */
    private static final int ODDS_SHIFT = 13;

    private static final int FILTER_SHIFT = 8;

    private static final class Light {
        static final FastDepthPriors STORED = read(false);
    }

    private static final class Full {
        static final FastDepthPriors STORED = read(true);
    }

    public static FastDepthPriors zero(boolean full) {
        return new FastDepthPriors(
                full, new int[OddsTable.size(full)], new int[LmsPredictor.WEIGHTS], full ? FULL_RATE : LIGHT_RATE);
    }

    /** A copy of the stored priors. */
    public static FastDepthPriors load(boolean full) {
        FastDepthPriors stored = full ? Full.STORED : Light.STORED;
        return new FastDepthPriors(full, stored.odds.clone(), stored.filters.clone(), stored.rate);
    }

    public static String path(boolean full) {
        return "coder/fastdepth/" + (full ? "full" : "light") + ".weights";
    }

    public FastDepthPriors withRate(int newRate) {
        return new FastDepthPriors(full, odds, filters, newRate);
    }

    /** Rounds the weights, and returns them as they are stored. */
    public byte[] toBytes() {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        code(encoder);
        return encoder.finish();
    }

    private static FastDepthPriors read(boolean full) {
        FastDepthPriors priors = zero(full);
        priors.code(new ArithmeticDecoder(new ByteSource(FittedTables.read(path(full)))));
        return priors;
    }

    private void code(BitCoder coder) {
        code(coder, odds, ODDS_SHIFT);
        code(coder, filters, FILTER_SHIFT);
    }

    private static void code(BitCoder coder, int[] weights, int shift) {
        IntegerModel numbers = new IntegerModel(8);
        for (int i = 0; i < weights.length; i++) {
            int context = isSet(weights, i - 1) | isSet(weights, i - 2) << 1 | isSet(weights, i - 8) << 2;
            weights[i] = numbers.codeSigned(coder, context, (weights[i] + (1 << (shift - 1))) >> shift) << shift;
        }
    }

    private static int isSet(int[] weights, int index) {
        return index >= 0 && weights[index] != 0 ? 1 : 0;
    }
}
