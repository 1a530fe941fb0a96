package org.intarsia.coder.screen;

import org.intarsia.coder.photo.CausalWindow;
import org.intarsia.coder.photo.Forecast;
import org.intarsia.coder.photo.Octaves;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;

/** Codes one channel of a colour that no offer matched, binary digit by digit from the highest. */
final class LiteralSyntax {
    private static final int ODDS = 3;
    private static final int DEPTHS = 8;
    private static final int SIDES = 20;
    private static final int SETS = 64;
    private static final int FAMILIAR_CONTEXTS = 3;
    private static final int LEAST_TRIALS = 100;
    private static final float NATS_PER_OCTAVE = 0.693f;
    private static final float STRENGTHS_PER_NAT = 1.5f;
    private static final double LEAST_MASS = 1e-12;
    private static final double BLEND_SPREAD = 0.3;

    private final int channel;
    private final int count;
    private final int certain;
    private final ChannelPredictions predictions;
    private final DigitContexts contexts;
    private final PrefixCounts prefixCounts;
    private final DecisionMixer decisions;
    private final AdaptiveBits plain = new AdaptiveBits(DEPTHS * SIDES * SIDES * ChannelPredictions.DOUBTS, 1023);

    LiteralSyntax(
            ScreenCanvas canvas,
            CausalWindow window,
            PrefixCounts prefixCounts,
            int channel,
            int count,
            ScreenProfile profile,
            int tableBits) {
        this.prefixCounts = prefixCounts;
        this.channel = channel;
        this.count = count;
        certain = profile.certain();
        predictions = new ChannelPredictions(window, channel);
        contexts = new DigitContexts(canvas, window, channel, profile.contexts());
        decisions = new DecisionMixer(
                ODDS,
                ChannelPredictions.COUNT + 2,
                DEPTHS * SIDES * ChannelPredictions.DOUBTS,
                profile.contexts(),
                tableBits,
                SETS);
    }

    /** {@code earlier} holds the channels already coded, and {@code likely} is the first colour that was suggested. */
    int code(BitCoder coder, Forecast forecast, long earlier, long likely, int sample) {
        predictions.make(likely);
        contexts.select(forecast, predictions, earlier, likely);
        int low = 0;
        for (int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(count - 1); level >= 0; level--) {
            prefixCounts.face(channel, level);
            int digit = low + (1 << level) < count ? codeDigit(coder, forecast, low, level, (sample >> level) & 1) : 0;
            prefixCounts.follow(digit);
            low += digit << level;
        }
        return low;
    }

    private int codeDigit(BitCoder coder, Forecast forecast, int low, int level, int digit) {
        int split = low + (1 << level);
        int end = Math.min(count, split + (1 << level));
        int depth = Math.min(DEPTHS - 1, level);
        float odds = odds(forecast.centre(), forecast.spread(), low, split, end);
        int strength = Math.max(0, Math.min(SIDES - 1, (int) (STRENGTHS_PER_NAT * odds + SIDES / 2f)));
        int context = guessContext(ChannelPredictions.BLEND, depth, split) * SIDES + strength;
        int probability = plain.probability(context);
        if (Math.min(probability, BitCoder.ONE - probability) < certain && plain.count(context) > LEAST_TRIALS) {
            return plain.code(coder, context, digit);
        }
        int blendDoubt = predictions.doubt(ChannelPredictions.BLEND);
        double blend = predictions.value(ChannelPredictions.BLEND) / (double) ChannelPredictions.QUARTERS;
        decisions.odds(odds);
        decisions.odds(odds(blend, BLEND_SPREAD * (1 << blendDoubt), low, split, end));
        decisions.odds(NATS_PER_OCTAVE * prefixCounts.odds());
        for (int guess = 0; guess < ChannelPredictions.COUNT; guess++) {
            decisions.counter(guessContext(guess, depth, split));
        }
        int refused = prefixCounts.refusedSides() * DEPTHS + depth;
        int edges = ((low == 0 ? 1 : 0) + (end == count ? 2 : 0)) * DEPTHS + depth;
        decisions.counter(refused * SIDES + strength);
        decisions.counter(edges * SIDES + strength);
        contexts.addTo(decisions, low, level);
        int spreadClass = Math.max(0, Math.min(DEPTHS - 1, (int) (Octaves.log(forecast.spread()) + 2.5f)));
        int familiarity = decisions.familiar(FAMILIAR_CONTEXTS) * ChannelPredictions.DOUBTS + blendDoubt;
        int coded = decisions.code(coder, digit, refused, familiarity, spreadClass * DEPTHS + depth);
        plain.update(context, coded);
        return coded;
    }

    /** On which side of the split a guess lies, and about how far. */
    private int guessContext(int guess, int depth, int split) {
        int quarters = predictions.value(guess) - ChannelPredictions.QUARTERS * split + ChannelPredictions.QUARTERS / 2;
        int size = Math.min(SIDES / 2 - 1, Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(quarters)));
        return (predictions.doubt(guess) * DEPTHS + depth) * SIDES + SIDES / 2 + (quarters < 0 ? -size : size);
    }

    /** The log odds of the upper part under Student's t distribution with two degrees of freedom. */
    private static float odds(double centre, double spread, int low, int split, int end) {
        double middle = cumulative(split - 0.5 - centre, spread);
        double upper = cumulative(end - 0.5 - centre, spread) - middle;
        double lower = middle - cumulative(low - 0.5 - centre, spread);
        return NATS_PER_OCTAVE * Octaves.log((float) ((upper + LEAST_MASS) / (lower + LEAST_MASS)));
    }

    private static double cumulative(double distance, double spread) {
        return distance / Math.sqrt(2 * spread * spread + distance * distance);
    }
}
