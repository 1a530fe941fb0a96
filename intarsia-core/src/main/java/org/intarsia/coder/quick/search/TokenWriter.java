package org.intarsia.coder.quick.search;

import java.util.Arrays;
import org.intarsia.coder.quick.TokenCoder;
import org.intarsia.coder.quick.TokenTables;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSink;

/** Gathers the numbers of one plane, then writes their tables and, last number first, their code. */
final class TokenWriter extends TokenCoder {
    private static final int PLAIN_MASK = (1 << WORD_BITS) - 1;

    private final int[] counts;

    /** The place of the symbol in the tables, above the low digits of the number. */
    private final int[] tokens;

    private int count;
    private byte[] bytes = {};
    private int position;

    TokenWriter(int contexts, int capacity) {
        counts = new int[contexts * SYMBOLS];
        tokens = new int[capacity];
    }

    @Override
    public int code(int context, int number) {
        int index = context * SYMBOLS + symbolOf(number);
        counts[index]++;
        tokens[count++] = index << WORD_BITS | (number & PLAIN_MASK);
        return number;
    }

    /** Writes what has been gathered, which used this many contexts, and starts afresh. */
    void flush(int contexts, ByteSink sink) {
        ArithmeticEncoder tableCoder = new ArithmeticEncoder();
        TokenTables tables = new TokenTables(tableCoder, Arrays.copyOf(counts, contexts * SYMBOLS));
        sink.writeBlock(tableCoder.finish());
        bytes = new byte[mostBytes()];
        position = bytes.length;
        int state = LEAST_STATE;
        for (int token = count - 1; token >= 0; token--) {
            state = push(state, tokens[token], tables);
        }
        writeWord(state);
        writeWord(state >>> WORD_BITS);
        sink.writeBlock(Arrays.copyOfRange(bytes, position, bytes.length));
        Arrays.fill(counts, 0);
        count = 0;
    }

    private int mostBytes() {
        long bits = 2L * Integer.SIZE;
        for (int index = 0; index < counts.length; index++) {
            bits += (long) counts[index] * (PRECISION + 1 + plainBits(index % SYMBOLS));
        }
        return (int) (bits / Byte.SIZE);
    }

    private int push(int before, int token, TokenTables tables) {
        int index = token >>> WORD_BITS;
        int plainBits = plainBits(index % SYMBOLS);
        int state = before;
        if (plainBits > 0) {
            state = makeRoom(state, plainBits, 1) << plainBits | (token & ((1 << plainBits) - 1));
        }
        int frequency = tables.frequency(index);
        state = makeRoom(state, PRECISION, frequency);
        int quotient = state / frequency;
        return (quotient << PRECISION) + state - quotient * frequency + tables.start(index);
    }

    private int makeRoom(int state, int precision, int frequency) {
        if (state >>> (Integer.SIZE - 1 - precision) < frequency) {
            return state;
        }
        writeWord(state);
        return state >>> WORD_BITS;
    }

    private void writeWord(int word) {
        bytes[--position] = (byte) word;
        bytes[--position] = (byte) (word >>> Byte.SIZE);
    }
}
