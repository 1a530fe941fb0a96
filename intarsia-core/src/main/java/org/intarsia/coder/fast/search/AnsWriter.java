package org.intarsia.coder.fast.search;

import static org.intarsia.coder.fast.AnsTables.DIRECT;
import static org.intarsia.coder.fast.AnsTables.LANES;
import static org.intarsia.coder.fast.AnsTables.SYMBOLS;
import static org.intarsia.coder.fast.MedianRows.STRIPS;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.intarsia.coder.fast.AnsTables;
import org.intarsia.coder.fast.FastMode;
import org.intarsia.coder.fast.MedianRows;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Payload;

/** Gathers a tile's header and numbers, then writes their tables and, last symbol first, their code. */
final class AnsWriter {
    /** Steps are taken so many at a time, since the JIT compiles a method that is called often best. */
    private static final int CHUNK = 1024;

    final ArithmeticEncoder header = new ArithmeticEncoder();

    private final int[] counts;

    /** The place of each symbol among the counts. */
    private char[] tokens;

    private int size;

    private int[] plainWords = new int[2];
    private int plainCount;
    private int[] large = {};

    AnsWriter(FastMode mode, int contexts, int expected) {
        mode.code(header);
        counts = new int[contexts * SYMBOLS];
        tokens = new char[expected + 2];
    }

    void write(int context, int number) {
        if (size == tokens.length) {
            tokens = Arrays.copyOf(tokens, size + size / 2);
        }
        reservePlain(1);
        tokens[size++] = count(context, number < DIRECT ? number : writePlain(number));
    }

    /** Writes the plain digits of so many numbers, and puts their symbols in their places. */
    void writePlainDigits(int[] numbers, int count) {
        large = large.length < count ? new int[numbers.length] : large;
        int found = AnsTables.listLarge(numbers, count, large);
        reservePlain(found);
        for (int i = 0; i < found; i++) {
            numbers[large[i]] = writePlain(numbers[large[i]]);
        }
    }

    private void reservePlain(int numbers) {
        if (plainCount / Integer.SIZE + numbers + 1 >= plainWords.length) {
            plainWords = Arrays.copyOf(plainWords, 2 * (plainWords.length + numbers));
        }
    }

    /** Writes a row, for which there must be room. */
    void writeSymbols(int[] contexts, int[] symbols) {
        char[] into = tokens;
        int offset = size;
        for (int i = 0; i < symbols.length; i++) {
            into[offset + i] = count(contexts[i], symbols[i]);
        }
        size += symbols.length;
    }

    /** Writes the symbols between two margins. A symbol's context is by its key plus the symbol a margin before it. */
    void writeChained(int[] outlooks, int[] symbols) {
        char[] into = tokens;
        int offset = size - STRIPS;
        for (int i = STRIPS; i < symbols.length - STRIPS; i++) {
            into[offset + i] = count(MedianRows.context(MedianRows.key(outlooks[i]) + symbols[i - STRIPS]), symbols[i]);
        }
        size += symbols.length - 2 * STRIPS;
    }

    /** Writes a symbol by its place among the counts. There must be room. */
    void writeToken(int token) {
        counts[token]++;
        tokens[size++] = (char) token;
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
        long moved = (long) (number & ~(-1 << digits)) << (plainCount & 31);
        plainWords[plainCount >> 5] |= (int) moved;
        plainWords[(plainCount >> 5) + 1] = (int) (moved >>> Integer.SIZE);
        plainCount += digits;
        return symbol;
    }

    Payload finish() {
        return finish(code(AnsTables.PRECISION));
    }

    /** Adds the tables to the header, and returns the code of the symbols. */
    byte[] code(int precision) {
        return new Steps(precision).code();
    }

    Payload finish(byte[] code) {
        int words = (plainCount + Integer.SIZE - 1) / Integer.SIZE;
        ByteSink sink = new ByteSink();
        sink.writeBlock(header.finish());
        sink.writeVarint(words);
        sink.write(bytesOf(plainWords, 0, words));
        sink.write(code);
        return new Payload(CoderId.FAST, sink.toArray());
    }

    private static byte[] bytesOf(int[] words, int first, int count) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * count);
        bytes.asIntBuffer().put(words, first, count);
        return bytes.array();
    }

    /** The reader's steps, backwards. States here are greater than the reader's by the number of states. */
    private final class Steps {
        /**
         * By token. A state plus the low half has, from its bit 16 on, how many bits must go before the symbol fits.
         * What then remains of the state plus the high half is the place of the next among the states.
         */
        private final long[] moves = new long[counts.length];

        private final char[] states;
        private long mostBits;

        private final int[] lanes = new int[LANES];

        private final int precision;

        // The code grows from the last word to the first. Bits that fill no word yet are the lowest of the pending
        // ones.
        private final int[] words;
        private int first;
        private long pending;
        private int held;

        /** Also writes the tables. */
        Steps(int precision) {
            this.precision = precision;
            AnsTables tables = new AnsTables(header, counts, precision);
            Arrays.fill(lanes, 1 << precision);
            int contexts = counts.length / SYMBOLS;
            int used = 0;
            for (int context = 0; context < contexts; context++) {
                used += tables.isUsed(context) ? 1 : 0;
            }
            states = new char[used << precision];
            for (int context = 0; context < contexts; context++) {
                if (tables.isUsed(context)) {
                    fill(tables, context, --used << precision);
                }
            }
            words = new int[(int) (mostBits / Integer.SIZE) + 2];
            first = words.length - 1;
        }

        private void fill(AnsTables tables, int context, int start) {
            int stateCount = 1 << precision;
            int[] next = new int[SYMBOLS];
            for (int symbol = 0, place = start; symbol < SYMBOLS; symbol++) {
                int token = context * SYMBOLS + symbol;
                int frequency = tables.frequency(context, symbol);
                int most = Integer.numberOfLeadingZeros(frequency) - Integer.numberOfLeadingZeros(stateCount);
                int excess = (most << Character.SIZE) - (frequency << most);
                moves[token] = (long) (place - frequency) << Integer.SIZE | Integer.toUnsignedLong(excess);
                mostBits += (long) most * counts[token];
                next[symbol] = place;
                place += frequency;
            }
            byte[] symbols = new byte[stateCount];
            tables.spread(context, symbols);
            for (int state = 0; state < stateCount; state++) {
                states[next[symbols[state]]++] = (char) (stateCount + state);
            }
        }

        /** Takes the steps of some symbols, the last first. */
        private void walk(int from, int to) {
            long bits = pending;
            int length = held;
            int last = first;
            for (int at = to - 1; at >= from; at--) {
                long move = moves[tokens[at]];
                int state = lanes[at & (lanes.length - 1)];
                int count = (state + (int) move) >> Character.SIZE;
                int kept = state >> count;
                lanes[at & (lanes.length - 1)] = states[kept + (int) (move >> Integer.SIZE)];
                bits = ((bits - kept) << count) + state;
                int word = last - (length >> 5);
                length += count;
                // The word is stored every time, and kept once it is full: a branch here could not be foreseen.
                words[word] = (int) (bits >>> (length & 31));
            }
            pending = bits;
            first = last - (length >> 5);
            held = length & 31;
        }

        /** Also adds to the header the states, and the bits to skip in the first word. */
        byte[] code() {
            for (int end = size; end > 0; end -= CHUNK) {
                walk(Math.max(0, end - CHUNK), end);
            }
            for (int state : lanes) {
                header.codeBits(state, precision);
            }
            header.codeBits(-held, 5);
            words[first] = (int) pending << -held;
            int length = words.length - first - (held == 0 ? 1 : 0);
            return bytesOf(words, words.length - length, length);
        }
    }
}
