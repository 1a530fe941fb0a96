package org.intarsia.coder.labels;

import org.intarsia.entropy.BitCoder;
import org.intarsia.model.DecisionPredictor;
import org.intarsia.model.Features;
import org.intarsia.model.Scale;
import org.intarsia.picture.Layout;

/**
 * Codes the value of a label that has not appeared yet, bit by bit from the top. Earlier values tell which leading bits
 * are usual; the last new value and a neighbour's are tried as guesses, as they are and one up or down.
 */
final class NewValues {
    private static final int IS_ONE = 0;
    private static final int SLOT_BITS = 14;
    private static final int HASH_MULTIPLIER = 0x9E3779B1;
    private static final int NO_GUESS = 2;
    private static final int GUESSES = 3;
    private static final int MOST_CHANNELS = 4;

    private static final Scale SEEN = Scale.from(1, 2, 3, 5, 9, 17);
    private static final Scale PLACE = Scale.between(0, 16);
    private static final Scale LOW_PLACE = Scale.from(1, 2, 3, 5);
    private static final Scale LABELS = Scale.from(1, 2, 4, 8);

    private final BitCoder coder;
    private final DecisionPredictor predictor;
    private final Layout layout;
    private final LabelTable table;
    private final Features features = new Features();

    /** How many values began with each hashed run of bits. */
    private final byte[] prefixCounts = new byte[1 << SLOT_BITS];

    NewValues(BitCoder coder, DecisionPredictor predictor, Layout layout, LabelTable table) {
        this.coder = coder;
        this.predictor = predictor;
        this.layout = layout;
        this.table = table;
    }

    /** Codes the value in place and returns its label. A region with no earlier neighbour passes -1. */
    int code(int[] value, int neighbourLabel) {
        int prefix = 1;
        for (int channel = 0; channel < value.length; channel++) {
            int last = table.count() == 0 ? 0 : table.sample(table.count() - 1, channel);
            int beside = neighbourLabel < 0 ? 0 : table.sample(neighbourLabel, channel);
            int before = channel == 0 ? 0 : value[channel - 1];
            int sample = 0;
            for (int place = layout.bits() - 1; place >= 0; place--) {
                int zeros = prefixCounts[slot(extended(prefix, 0))];
                int ones = prefixCounts[slot(extended(prefix, 1))];
                boolean isLast = place == 0 && channel == value.length - 1;
                features.clear();
                features.with(SEEN, zeros)
                        .with(SEEN, ones)
                        .with(LOW_PLACE, place)
                        .with(isLast)
                        .fitted();
                features.with(PLACE, place)
                        .with(guess(0, sample, place), GUESSES)
                        .with(guess(layout.maxValue(), sample, place), GUESSES)
                        .with(value.length > 1)
                        .fitted();
                features.with(LABELS, table.count())
                        .with(zeros > 0)
                        .with(ones > 0)
                        .with(value.length > 1)
                        .fitted();
                describeGuesses(last, sample, place, channel);
                describeGuesses(beside, sample, place, channel);
                features.with(channel == 0 ? NO_GUESS : guess(before, sample, place), GUESSES)
                        .with(channel, MOST_CHANNELS)
                        .both();
                features.with(channel, MOST_CHANNELS).adaptive(place);
                predictor.see(features);
                int bit = predictor.code(coder, IS_ONE, (value[channel] >>> place & 1) != 0) ? 1 : 0;
                sample |= bit << place;
                prefix = extended(prefix, bit);
                prefixCounts[slot(prefix)] = (byte) Math.min(Byte.MAX_VALUE, (bit == 0 ? zeros : ones) + 1);
            }
            value[channel] = sample;
        }
        return table.add(value);
    }

    private void describeGuesses(int near, int sample, int place, int channel) {
        features.with(guess(near - 1, sample, place), GUESSES)
                .with(guess(near, sample, place), GUESSES)
                .with(guess(near + 1, sample, place), GUESSES)
                .with(channel, MOST_CHANNELS)
                .both();
    }

    /** The guessed value's bit in this place, provided that it has agreed with the sample so far. */
    private static int guess(int guessed, int sample, int place) {
        return (guessed ^ sample) >>> place >>> 1 != 0 ? NO_GUESS : guessed >>> place & 1;
    }

    private static int extended(int prefix, int bit) {
        return Integer.rotateLeft((prefix + bit + 1) * HASH_MULTIPLIER, SLOT_BITS);
    }

    private static int slot(int prefix) {
        return prefix & ((1 << SLOT_BITS) - 1);
    }
}
