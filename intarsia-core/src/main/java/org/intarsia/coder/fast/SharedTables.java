package org.intarsia.coder.fast;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;

/**
 * What lets many contexts share a few tables: the map from the ones to the others, and the escape by which a table
 * gives a symbol that is too rare for a state of its own.
 */
public final class SharedTables {
    public static final int PRECISION = 10;
    public static final int ESCAPE = 0;

    private static final int BITS = 6;
    public static final int MOST = 1 << BITS;

    private final BitCoder header;
    private final AdaptiveBits escapes = new AdaptiveBits(1 << BITS, 255);

    public SharedTables(BitCoder header) {
        this.header = header;
    }

    /** Codes in place the table of each context. */
    public void codeMap(int[] tableOf) {
        AdaptiveBits changes = new AdaptiveBits(8, 60);
        AdaptiveBits digits = new AdaptiveBits(MOST, 30);
        int table = 0;
        int history = 0;
        for (int context = 0; context < tableOf.length; context++) {
            int changed = changes.code(header, history, tableOf[context] == table ? 0 : 1);
            history = (history << 1 | changed) & 7;
            table = changed == 0 ? table : codeDigits(digits, tableOf[context]);
            tableOf[context] = table;
        }
    }

    /** Codes the symbol that an escape stands for. */
    public int codeEscaped(int symbol) {
        int coded = codeDigits(escapes, symbol);
        require(coded != ESCAPE && coded < AnsTables.SYMBOLS, "an escape stands for no symbol");
        return coded;
    }

    private int codeDigits(AdaptiveBits digits, int value) {
        int node = 1;
        for (int bit = BITS - 1; bit >= 0; bit--) {
            node = 2 * node + digits.code(header, node, value >> bit & 1);
        }
        return node - (1 << BITS);
    }
}
