package org.intarsia.coder.fast;

import static org.intarsia.coder.fast.Residuals.unfold;
import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/** Reads a tile of {@link FastMode#REPEATS}. */
final class RepeatReader {
    /** The most numbers in a step. */
    private static final int MOST_IN_STEP = 5;

    private final AnsReader numbers;
    private final Layout layout;
    private final byte[] bytes;
    private final RepeatState state;

    private RepeatReader(AnsReader numbers, Samples samples) {
        this.numbers = numbers;
        layout = samples.layout();
        bytes = samples.bytes();
        state = new RepeatState(layout, bytes);
    }

    static Samples read(BitCoder header, ByteSource source, Layout layout) {
        require(layout.bits() <= Byte.SIZE, "repeats take samples of at most 8 bits");
        Samples samples = new Samples(layout);
        RepeatReader reader = new RepeatReader(
                new AnsReader(header, RepeatState.CONTEXTS, AnsTables.PRECISION, source, MOST_IN_STEP * layout.width()),
                samples);
        for (int y = 1; y <= layout.height(); y++) {
            Interruption.check();
            reader.readUpTo(y * layout.width());
            reader.numbers.checkEnd();
        }
        return samples;
    }

    private void readUpTo(int end) {
        while (state.pixel < end) {
            int step = numbers.read(state.stepContext());
            if (step == RepeatState.LITERAL) {
                readLiteral();
            } else if (step == RepeatState.CACHED) {
                readCached();
            } else {
                require(step < RepeatState.STEPS, "it has a step of an unknown kind");
                readCopy(step);
            }
        }
    }

    private void readLiteral() {
        int number = 0;
        int error = 0;
        for (int channel = 0; channel < layout.channels(); channel++) {
            number = numbers.read(state.errorContext(channel, number));
            error = unfold(number) + (state.followsLast(channel) ? error : 0);
            bytes[state.pixel * layout.channels() + channel] =
                    (byte) ((state.predict(channel) + error) & layout.maxValue());
        }
        state.passPixel(RepeatState.LITERAL);
    }

    private void readCached() {
        int colour = state.cache[numbers.read(RepeatState.CACHE_PLACE) & (RepeatState.CACHE_SIZE - 1)];
        for (int channel = layout.channels() - 1; channel >= 0; channel--, colour >>= Byte.SIZE) {
            bytes[state.pixel * layout.channels() + channel] = (byte) colour;
        }
        state.passPixel(RepeatState.CACHED);
    }

    private void readCopy(int step) {
        long distance = state.distance(step);
        if (step == RepeatState.NEW_DISTANCE) {
            int rows = numbers.read(RepeatState.ROWS_BACK);
            distance =
                    (long) rows * layout.width() + unfold(numbers.read(RepeatState.COLUMNS_BACK + Math.min(1, rows)));
        }
        int length = 1 + numbers.read(state.lengthContext(step));
        require(distance >= 1 && distance <= state.pixel, "a copy begins outside the tile");
        require(length <= layout.pixels() - state.pixel, "a copy ends outside the tile");
        int to = state.pixel * layout.channels();
        int end = to + length * layout.channels();
        int from = to - (int) distance * layout.channels();
        // A copy that overlaps its source repeats it, so the part that can be taken at once doubles each time.
        while (to < end) {
            int count = Math.min(end - to, to - from);
            System.arraycopy(bytes, from, bytes, to, count);
            to += count;
        }
        state.passCopy(step, (int) distance, length);
    }
}
