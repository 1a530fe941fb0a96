package org.intarsia.coder.quick;

import static org.intarsia.coder.quick.TokenCoder.PRECISION;
import static org.intarsia.coder.quick.TokenCoder.SYMBOLS;
import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;

/** Each context's share for each symbol. The file holds rough square roots of the counts, which are precise enough. */
public final class TokenTables {
    private static final int MOST_ROOT = 1 << 12;
    private static final double ROOT_SCALE = 0.35;
    private static final int SIZE_CONTEXT = 0;
    private static final int ROOT_CONTEXTS = 14;

    /** By context and symbol, where the symbol's slots start and, in the high half, how many they are. */
    private final int[] slots;

    /** Codes the tables for these counts, which a decoder leaves at zero. */
    public TokenTables(BitCoder coder, int[] counts) {
        this(coder, counts, SYMBOLS, PRECISION);
    }

    /** The same with so many symbols, and two to the power of the precision slots, in each table. */
    public TokenTables(BitCoder coder, int[] counts, int symbols, int precision) {
        slots = new int[counts.length];
        IntegerModel numbers = new IntegerModel(ROOT_CONTEXTS + 1);
        long[] weights = new long[symbols];
        for (int first = 0; first < counts.length; first += symbols) {
            int size = symbols;
            while (size > 0 && counts[first + size - 1] == 0) {
                size--;
            }
            size = numbers.code(coder, SIZE_CONTEXT, size);
            require(size <= symbols, "a table has too many symbols");
            int root = 0;
            for (int symbol = 0; symbol < size; symbol++) {
                int context = 1 + Integer.SIZE - Integer.numberOfLeadingZeros(root);
                int wanted = (int) Math.ceil(ROOT_SCALE * Math.sqrt(counts[first + symbol]));
                root += numbers.codeSigned(coder, context, wanted - root);
                require(root >= 0 && root <= MOST_ROOT, "a table has an impossible count");
                weights[symbol] = root == 0 ? 0 : (2L * root - 1) * (2L * root - 1);
            }
            share(weights, size, first, 1 << precision);
        }
    }

    public int start(int index) {
        return (char) slots[index];
    }

    public int frequency(int index) {
        return slots[index] >>> Character.SIZE;
    }

    /** Every symbol that occurs gets a slot, and the rest are shared out by weight. */
    private void share(long[] weights, int size, int first, int total) {
        long sum = 0;
        int spare = total;
        for (int symbol = 0; symbol < size; symbol++) {
            sum += weights[symbol];
            spare -= Long.signum(weights[symbol]);
        }
        int start = 0;
        for (int symbol = 0; symbol < size && sum > 0; symbol++) {
            int extra = (int) ((weights[symbol] * spare + sum / 2) / sum);
            int frequency = Long.signum(weights[symbol]) + extra;
            slots[first + symbol] = frequency << Character.SIZE | start;
            start += frequency;
            spare -= extra;
            sum -= weights[symbol];
        }
    }
}
