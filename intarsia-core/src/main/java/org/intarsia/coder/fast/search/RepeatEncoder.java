package org.intarsia.coder.fast.search;

import static org.intarsia.coder.fast.RepeatState.ABOVE;
import static org.intarsia.coder.fast.RepeatState.CACHED;
import static org.intarsia.coder.fast.RepeatState.LIMIT;
import static org.intarsia.coder.fast.RepeatState.LITERAL;
import static org.intarsia.coder.fast.RepeatState.NEW_DISTANCE;
import static org.intarsia.coder.fast.Residuals.fold;

import java.util.Arrays;
import org.intarsia.coder.fast.FastMode;
import org.intarsia.coder.fast.RepeatState;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Payload;

/**
 * Writes a tile of up to 8 bits as {@link FastMode#REPEATS}. It takes the longest copy at hand, or a new distance where
 * that spares enough other steps. Only the pixels at which steps began are searched, which leaves out the flat areas;
 * a thorough search also finds those inside copies at which the colour changes.
 */
public final class RepeatEncoder {
    private static final int HASHED_PIXELS = 3;
    private static final int HASH_BITS = 16;
    private static final int HASH = 0x9E3779B1;

    /** How many earlier places with the same pixels are tried. */
    private static final int TRIES = 16;

    private static final int THOROUGH_TRIES = 64;

    /** About the bits of a step, of a cached colour, and of a distance besides its digits. */
    private static final int STEP_BITS = 6;

    private static final int CACHED_BITS = 9;
    private static final int DISTANCE_BITS = 4;

    private final Samples tile;
    private final boolean thorough;
    private final Layout layout;
    private final RepeatState state;
    private final AnsWriter numbers;
    private final int[] errors = new int[4];

    /** For each hash the last entry, and for each entry its pixel and the entry before. Entries count from 1. */
    private final int[] heads = new int[1 << HASH_BITS];

    private int[] chain = new int[1 << 12];
    private int entries;

    private int step;
    private int distance;
    private int length;

    private RepeatEncoder(Samples tile, boolean thorough) {
        this.thorough = thorough;
        this.tile = tile;
        layout = tile.layout();
        state = new RepeatState(layout, tile.bytes());
        numbers = new AnsWriter(FastMode.REPEATS, RepeatState.CONTEXTS, layout.pixels() / 16);
    }

    public static boolean takes(Layout layout) {
        return layout.bits() <= Byte.SIZE;
    }

    public static Payload encode(Samples tile, boolean thorough) {
        RepeatEncoder encoder = new RepeatEncoder(tile, thorough);
        for (int y = 1; y <= tile.layout().height(); y++) {
            Interruption.check();
            encoder.writeUpTo(y * tile.layout().width());
        }
        return encoder.numbers.finish();
    }

    private void writeUpTo(int end) {
        while (state.pixel < end) {
            int limit = Math.min(LIMIT, layout.pixels() - state.pixel);
            length = 0;
            for (int known = ABOVE; known < NEW_DISTANCE; known++) {
                offer(known, state.distance(known), limit);
            }
            if (limit > HASHED_PIXELS) {
                search(limit);
            }
            if (length > 1 || (length == 1 && literalBits() > STEP_BITS - 2)) {
                writeCopy();
            } else {
                writePixel();
            }
        }
    }

    private void offer(int offered, int back, int limit) {
        int pixel = state.pixel;
        int channels = layout.channels();
        // Most offers fail at the pixel that would make them the longest.
        if (back <= pixel
                && length < limit
                && tile.bytes()[(pixel + length) * channels] == tile.bytes()[(pixel + length - back) * channels]) {
            int same = tile.matchLength(pixel, pixel - back, limit);
            if (same > length) {
                step = offered;
                distance = back;
                length = same;
            }
        }
    }

    private void search(int limit) {
        int pixel = state.pixel;
        int hash = hashAt(pixel);
        int knownStep = step;
        int knownDistance = distance;
        int knownLength = length;
        int entry = heads[hash];
        for (int left = thorough ? THOROUGH_TRIES : TRIES;
                entry > 0 && left > 0;
                left--, entry = chain[2 * entry + 1]) {
            int back = pixel - chain[2 * entry];
            if (back / layout.width() < LIMIT - 1) {
                offer(NEW_DISTANCE, back, limit);
            }
        }
        if (length > knownLength && !pays(knownLength)) {
            step = knownStep;
            distance = knownDistance;
            length = knownLength;
        }
        remember(pixel, hash);
    }

    private int hashAt(int pixel) {
        int hash = 0;
        for (int i = 0; i < HASHED_PIXELS; i++) {
            hash = (hash + state.colour(pixel + i)) * HASH;
        }
        return hash >>> (Integer.SIZE - HASH_BITS);
    }

    private void rememberChanges(int from, int to) {
        for (int pixel = from; pixel < to; pixel++) {
            pixel += tile.matchLength(pixel, pixel - 1, to - pixel);
            if (pixel < to) {
                remember(pixel, hashAt(pixel));
            }
        }
    }

    private void remember(int pixel, int hash) {
        if (2 * ++entries + 1 >= chain.length) {
            chain = Arrays.copyOf(chain, 2 * chain.length);
        }
        chain[2 * entries] = pixel;
        chain[2 * entries + 1] = heads[hash];
        heads[hash] = entries;
    }

    /** Whether the new distance costs less than going on from the known copy by pixels and by near copies would. */
    private boolean pays(int knownLength) {
        int width = layout.width();
        int price =
                DISTANCE_BITS + digits(distance / width) + digits(Math.min(distance % width, width - distance % width));
        int end = state.pixel + length;
        int at = state.pixel + knownLength;
        price += knownLength == 0 ? STEP_BITS : 0;
        while (at < end && price > 0) {
            int left = tile.matchLength(at, at - 1, end - at);
            int above = at < width ? 0 : tile.matchLength(at, at - width, end - at);
            price -= left + above > 0 ? STEP_BITS : pixelBits(at);
            at += Math.max(1, Math.max(left, above));
        }
        return price <= 0;
    }

    /** A rough price of a pixel that repeats no neighbour. */
    private int pixelBits(int at) {
        int channels = layout.channels();
        int bits = 1;
        int last = 0;
        for (int i = at * channels; i < (at + 1) * channels; i++) {
            int change = tile.bytes()[i] - tile.bytes()[i - channels];
            bits += numberBits(fold(change - last, Byte.SIZE));
            last = i - at * channels < 2 ? change : 0;
        }
        return Math.min(bits, CACHED_BITS + 3);
    }

    private static int digits(int number) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(number);
    }

    private static int numberBits(int number) {
        return number == 0 ? 0 : 1 + digits(number);
    }

    /** Finds the numbers that would spell the current pixel, and about their bits. */
    private int literalBits() {
        int bits = 0;
        int last = 0;
        for (int channel = 0; channel < layout.channels(); channel++) {
            int error = (tile.bytes()[state.pixel * layout.channels() + channel] & 0xFF) - state.predict(channel);
            errors[channel] = fold(state.followsLast(channel) ? error - last : error, layout.bits());
            bits += numberBits(errors[channel]);
            last = error;
        }
        return bits;
    }

    private void writePixel() {
        int colour = state.colour(state.pixel);
        int place = RepeatState.cachePlace(colour);
        int kind = literalBits() > CACHED_BITS && state.cache[place] == colour ? CACHED : LITERAL;
        numbers.write(state.stepContext(), kind);
        if (kind == CACHED) {
            numbers.write(RepeatState.CACHE_PLACE, place);
        } else {
            for (int channel = 0; channel < layout.channels(); channel++) {
                numbers.write(state.errorContext(channel, channel > 0 ? errors[channel - 1] : 0), errors[channel]);
            }
        }
        state.passPixel(kind);
    }

    private void writeCopy() {
        numbers.write(state.stepContext(), step);
        if (step == NEW_DISTANCE) {
            int rows = (distance + layout.width() / 2) / layout.width();
            numbers.write(RepeatState.ROWS_BACK, rows);
            numbers.write(
                    RepeatState.COLUMNS_BACK + Math.min(1, rows), fold(distance - rows * layout.width(), Integer.SIZE));
        }
        numbers.write(state.lengthContext(step), length - 1);
        if (thorough) {
            rememberChanges(state.pixel + 1, Math.min(state.pixel + length, layout.pixels() - HASHED_PIXELS));
        }
        state.passCopy(step, distance, length);
    }
}
