package org.intarsia.imageio.webp.lossless;

import java.util.Arrays;
import org.intarsia.IntarsiaException;

/** A canonical prefix code. Short words are looked up; long ones, which are rare, are found by counting. */
final class PrefixCode {
    private static final int MAX_LENGTH = 15;
    private static final int MAX_TABLE_BITS = 10;
    private static final int LENGTH_BITS = 4;
    private static final char LONG_WORD = Character.MAX_VALUE;
    private static final int[] LENGTH_CODE_ORDER = {17, 18, 0, 1, 2, 3, 4, 5, 16, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    private static final int REPEAT_PREVIOUS = 16;
    private static final int[] REPEAT_BITS = {2, 3, 7};
    private static final int[] LEAST_REPEATS = {3, 3, 11};
    private static final int FIRST_PREVIOUS = 8;

    /** How many words have each length. */
    private final int[] counts = new int[MAX_LENGTH + 1];

    /** In the order of their words. */
    private final char[] symbols;

    /** A symbol above its word's length, for each value of the next bits. */
    private final char[] table;

    private PrefixCode(byte[] lengths, BitReader in) throws IntarsiaException {
        int longest = 0;
        for (byte length : lengths) {
            counts[length]++;
            longest = Math.max(longest, length);
        }
        symbols = new char[lengths.length - counts[0]];
        int[] next = new int[MAX_LENGTH + 2];
        int space = 0;
        for (int length = 1; length <= MAX_LENGTH; length++) {
            next[length + 1] = next[length] + counts[length];
            space += counts[length] << (MAX_LENGTH - length);
        }
        in.require(symbols.length == 1 || space == 1 << MAX_LENGTH, "a prefix code is not complete");
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            if (lengths[symbol] != 0) {
                symbols[next[lengths[symbol]]++] = (char) symbol;
            }
        }
        // A lone symbol takes no bits, whatever length it was given.
        table = symbols.length == 1
                ? new char[] {(char) (symbols[0] << LENGTH_BITS)}
                : tabulate(Math.min(longest, MAX_TABLE_BITS));
    }

    /** Reads the description of a code for this many symbols. */
    static PrefixCode read(BitReader in, int alphabet) throws IntarsiaException {
        byte[] lengths = new byte[alphabet];
        if (in.flag()) {
            int count = 1 + in.read(1);
            for (int i = 0; i < count; i++) {
                int symbol = in.read(i > 0 || in.flag() ? Byte.SIZE : 1);
                if (symbol < alphabet) {
                    lengths[symbol] = 1;
                }
            }
        } else {
            readLengths(in, lengths);
        }
        in.checkNotExhausted();
        return new PrefixCode(lengths, in);
    }

    int decode(BitReader in) {
        int bits = in.peek();
        int entry = table[bits & (table.length - 1)];
        if (entry != LONG_WORD) {
            in.skip(entry & MAX_LENGTH);
            return entry >> LENGTH_BITS;
        }
        int shorter = 0;
        int rank = 0;
        for (int length = 1; ; length++, bits >>= 1) {
            rank = 2 * rank + (bits & 1);
            if (rank < counts[length]) {
                in.skip(length);
                return symbols[shorter + rank];
            }
            rank -= counts[length];
            shorter += counts[length];
        }
    }

    private char[] tabulate(int bits) {
        char[] entries = new char[1 << bits];
        Arrays.fill(entries, LONG_WORD);
        int word = 0;
        int index = 0;
        for (int length = 1; length <= bits; length++, word <<= 1) {
            for (int i = 0; i < counts[length]; i++, word++, index++) {
                for (int at = Integer.reverse(word) >>> -length; at < entries.length; at += 1 << length) {
                    entries[at] = (char) (symbols[index] << LENGTH_BITS | length);
                }
            }
        }
        return entries;
    }

    private static void readLengths(BitReader in, byte[] lengths) throws IntarsiaException {
        byte[] lengthsOfLengths = new byte[LENGTH_CODE_ORDER.length];
        int given = 4 + in.read(4);
        for (int i = 0; i < given; i++) {
            lengthsOfLengths[LENGTH_CODE_ORDER[i]] = (byte) in.read(3);
        }
        PrefixCode code = new PrefixCode(lengthsOfLengths, in);
        int words = in.flag() ? 2 + in.read(2 + 2 * in.read(3)) : lengths.length;
        in.require(words <= lengths.length, "a prefix code has too many symbols");
        int previous = FIRST_PREVIOUS;
        for (int symbol = 0; symbol < lengths.length && words > 0; words--) {
            int length = code.decode(in);
            if (length < REPEAT_PREVIOUS) {
                lengths[symbol++] = (byte) length;
                previous = length == 0 ? previous : length;
            } else {
                int kind = length - REPEAT_PREVIOUS;
                int end = symbol + LEAST_REPEATS[kind] + in.read(REPEAT_BITS[kind]);
                in.require(end <= lengths.length, "a prefix code has too many symbols");
                Arrays.fill(lengths, symbol, end, (byte) (length == REPEAT_PREVIOUS ? previous : 0));
                symbol = end;
            }
        }
    }
}
