package org.intarsia.coder.fast.search;

import static org.intarsia.coder.fast.AnsTables.DIRECT;
import static org.intarsia.coder.fast.AnsTables.LANES;
import static org.intarsia.coder.fast.AnsTables.PRECISION;
import static org.intarsia.coder.fast.AnsTables.STATES;
import static org.intarsia.coder.fast.AnsTables.SYMBOLS;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.intarsia.coder.fast.AnsTables;
import org.intarsia.coder.fast.FastMode;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Payload;

/** Gathers a tile's header and numbers, then writes their tables and, last symbol first, their code. */
final class AnsWriter {
    final ArithmeticEncoder header = new ArithmeticEncoder();

    private final int[] counts;

    /** The place of each symbol among the counts. */
    private char[] tokens;

    private int size;

    private final ByteSink plainWords = new ByteSink();
    private long plain;
    private int plainCount;

    AnsWriter(FastMode mode, int contexts, int expected) {
        mode.code(header);
        counts = new int[contexts * SYMBOLS];
        tokens = new char[expected + 2];
    }

    void write(int context, int number) {
        if (size == tokens.length) {
            tokens = Arrays.copyOf(tokens, size + size / 2);
        }
        tokens[size++] = count(context, number < DIRECT ? number : writePlain(number));
    }

    /** Writes the plain digits of a row's numbers, and finds the symbols that stand for the others. */
    void writePlainDigits(int[] numbers, int[] symbols) {
        System.arraycopy(numbers, 0, symbols, 0, numbers.length);
        for (int i = 0; i < symbols.length; i++) {
            if (symbols[i] >= DIRECT) {
                symbols[i] = writePlain(symbols[i]);
            }
        }
    }

    /** Writes a part of a row, for which there must be room. */
    void writeSymbols(int[] contexts, int[] symbols, int from, int to) {
        char[] into = tokens;
        int offset = size - from;
        for (int i = from; i < to; i++) {
            into[offset + i] = count(contexts[i], symbols[i]);
        }
        size += to - from;
    }

    private char count(int context, int symbol) {
        int token = context * SYMBOLS + symbol;
        counts[token]++;
        return (char) token;
    }

    /** Returns the symbol that stands for the number's other digits. */
    private int writePlain(int number) {
        int symbol = AnsTables.symbolOf(number);
        int digits = AnsTables.plainDigits(symbol);
        plain |= (long) (number & ~(-1 << digits)) << plainCount;
        plainCount += digits;
        if (plainCount >= Integer.SIZE) {
            plainWords.writeInt((int) plain);
            plain >>>= Integer.SIZE;
            plainCount -= Integer.SIZE;
        }
        return symbol;
    }

    Payload finish() {
        if (plainCount > 0) {
            plainWords.writeInt((int) plain);
        }
        byte[] code = new Steps(new AnsTables(header, counts)).code();
        ByteSink sink = new ByteSink();
        sink.writeBlock(header.finish());
        sink.writeVarint(plainWords.size() / Integer.BYTES);
        sink.write(plainWords.toArray());
        sink.write(code);
        return new Payload(CoderId.FAST, sink.toArray());
    }

    /** The reader's steps, backwards. States here are greater than the reader's by the number of states. */
    private final class Steps {
        /** By token: added to a state, the high half is how many bits must go before the symbol fits. */
        private final int[] excesses = new int[counts.length];

        /** By token: added to what then remains of the state, it gives the place of the next among the states. */
        private final int[] places = new int[counts.length];

        private final char[] states;
        private long mostBits;

        /** The bits that some steps give up, each above their count. */
        private final int[] chunk = new int[1024];

        private final int[] lanes = new int[LANES];

        Steps(AnsTables tables) {
            Arrays.fill(lanes, STATES);
            int contexts = counts.length / SYMBOLS;
            int used = 0;
            for (int context = 0; context < contexts; context++) {
                used += tables.isUsed(context) ? 1 : 0;
            }
            states = new char[used * STATES];
            for (int context = 0; context < contexts; context++) {
                if (tables.isUsed(context)) {
                    fill(tables, context, --used * STATES);
                }
            }
        }

        private void fill(AnsTables tables, int context, int first) {
            int[] next = new int[SYMBOLS];
            for (int symbol = 0, place = first; symbol < SYMBOLS; symbol++) {
                int token = context * SYMBOLS + symbol;
                int frequency = tables.frequency(context, symbol);
                int most = Integer.numberOfLeadingZeros(frequency) - Integer.numberOfLeadingZeros(STATES);
                excesses[token] = (most << Character.SIZE) - (frequency << most);
                places[token] = place - frequency;
                mostBits += (long) most * counts[token];
                next[symbol] = place;
                place += frequency;
            }
            byte[] symbols = new byte[STATES];
            tables.spread(context, symbols);
            for (int state = 0; state < STATES; state++) {
                states[next[symbols[state]]++] = (char) (STATES + state);
            }
        }

        private void walk(int end, int count) {
            for (int at = end - 1; at >= end - count; at--) {
                int state = lanes[at & (LANES - 1)];
                int bits = (state + excesses[tokens[at]]) >> Character.SIZE;
                int kept = state >> bits;
                lanes[at & (LANES - 1)] = states[kept + places[tokens[at]]];
                chunk[end - 1 - at] = (state - (kept << bits)) << 5 | bits;
            }
        }

        /** Also ends the header, with the states and the bits to skip in the first word. */
        byte[] code() {
            int[] words = new int[(int) (mostBits / Integer.SIZE) + 2];
            int first = words.length - 1;
            long pending = 0;
            int held = 0;
            for (int end = size; end > 0; end -= chunk.length) {
                int count = Math.min(end, chunk.length);
                walk(end, count);
                for (int i = 0; i < count; i++) {
                    pending = pending << (chunk[i] & 31) | chunk[i] >> 5;
                    held += chunk[i] & 31;
                    // The word is stored every time, and kept once it is full: a branch here could not be foreseen.
                    words[first] = (int) (pending >>> (held & 31));
                    first -= held >> 5;
                    held &= 31;
                }
            }
            for (int state : lanes) {
                header.codeBits(state, PRECISION);
            }
            header.codeBits(-held, 5);
            words[first] = (int) pending << -held;
            int length = words.length - first - (held == 0 ? 1 : 0);
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * length);
            bytes.asIntBuffer().put(words, words.length - length, length);
            return bytes.array();
        }
    }
}
